/** Form controls that keep their value. {@link dev.leaftags.input.InputDialect} is the way in. */
@NullMarked
package dev.leaftags.input;

import org.jspecify.annotations.NullMarked;
