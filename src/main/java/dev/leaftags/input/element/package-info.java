/** The declared attributes, and the element that is being written. Internal, and may change in any release. */
@NullMarked
package dev.leaftags.input.element;

import org.jspecify.annotations.NullMarked;
