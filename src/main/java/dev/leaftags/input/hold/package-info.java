/** Holds a form's output until its forward references can be settled. Internal, and may change in any release. */
@NullMarked
package dev.leaftags.input.hold;

import org.jspecify.annotations.NullMarked;
