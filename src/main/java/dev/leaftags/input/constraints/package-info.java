/** Internal, and may change in any release. Bean Validation's rules as HTML attributes. */
@NullMarked
package dev.leaftags.input.constraints;

import org.jspecify.annotations.NullMarked;
