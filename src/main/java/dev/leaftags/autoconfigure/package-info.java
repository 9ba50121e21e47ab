/** Registers both dialects in Spring Boot. The {@code leaftags.*} properties are the API. */
@NullMarked
package dev.leaftags.autoconfigure;

import org.jspecify.annotations.NullMarked;
