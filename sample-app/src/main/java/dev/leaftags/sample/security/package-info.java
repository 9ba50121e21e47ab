/** Signing in by LDAP bind, and who may change what. */
@NullMarked
package dev.leaftags.sample.security;

import org.jspecify.annotations.NullMarked;
