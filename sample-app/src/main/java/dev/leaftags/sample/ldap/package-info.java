/** What the directory is like, the reads that need Java, and every write. */
@NullMarked
package dev.leaftags.sample.ldap;

import org.jspecify.annotations.NullMarked;
