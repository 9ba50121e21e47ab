package dev.leaftags.testing;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.Tag;

/**
 * Marks a test that needs something which Spring itself lacks on the oldest Boot: binding the items of a record's list or
 * map, or an observed LDAP source.
 */
@Retention(RetentionPolicy.RUNTIME)
@Tag("newer-spring")
public @interface NewerSpring {}
