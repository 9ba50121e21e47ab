/** Guesses what a template will render, for references that no held form can settle. Internal, and may change in any release. */
@NullMarked
package dev.leaftags.input.ahead;

import org.jspecify.annotations.NullMarked;
