/** The connection to the directory, and every write to it. */
@NullMarked
package dev.leaftags.sample.ldap;

import org.jspecify.annotations.NullMarked;
