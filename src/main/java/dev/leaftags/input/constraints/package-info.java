/** Bean Validation's rules as HTML attributes. Internal, and may change in any release. */
@NullMarked
package dev.leaftags.input.constraints;

import org.jspecify.annotations.NullMarked;
