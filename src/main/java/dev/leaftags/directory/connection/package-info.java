/** Internal, and may change in any release. Where contexts come from: sources, leases, the deadline, server URLs. */
@NullMarked
package dev.leaftags.directory.connection;

import org.jspecify.annotations.NullMarked;
