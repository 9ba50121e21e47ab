/** Where contexts come from: sources, leases, the deadline, server URLs. Internal, and may change in any release. */
@NullMarked
package dev.leaftags.directory.connection;

import org.jspecify.annotations.NullMarked;
