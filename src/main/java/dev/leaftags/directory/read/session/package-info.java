/** Defines what an open context can read, and reads from providers that are not LDAP. Internal, and may change in any release. */
@NullMarked
package dev.leaftags.directory.read.session;

import org.jspecify.annotations.NullMarked;
