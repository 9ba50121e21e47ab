/** Speaks LDAP: paging, batches, missing entries, and what a server says of itself. Internal, and may change in any release. */
@NullMarked
package dev.leaftags.directory.read.ldap;

import org.jspecify.annotations.NullMarked;
