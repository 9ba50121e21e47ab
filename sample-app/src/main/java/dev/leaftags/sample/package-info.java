/** A staff directory. Templates read the directory; controllers route, validate and write. */
@NullMarked
package dev.leaftags.sample;

import org.jspecify.annotations.NullMarked;
