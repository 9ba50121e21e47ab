/** Internal, and may change in any release. The declared attributes, and the element that is being written. */
@NullMarked
package dev.leaftags.input.element;

import org.jspecify.annotations.NullMarked;
