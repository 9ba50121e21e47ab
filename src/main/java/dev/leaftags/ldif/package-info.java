/** Reads LDIF files into the entries of UnboundID's LDAP SDK. */
@NullMarked
package dev.leaftags.ldif;

import org.jspecify.annotations.NullMarked;
