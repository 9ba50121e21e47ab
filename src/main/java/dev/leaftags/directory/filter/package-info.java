/** Internal, and may change in any release. LDAP filters with holes: the parser, its nodes, and filling them. */
@NullMarked
package dev.leaftags.directory.filter;

import org.jspecify.annotations.NullMarked;
