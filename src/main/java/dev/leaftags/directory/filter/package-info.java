/** LDAP filters with holes: the parser, its nodes, and filling them. Internal, and may change in any release. */
@NullMarked
package dev.leaftags.directory.filter;

import org.jspecify.annotations.NullMarked;
