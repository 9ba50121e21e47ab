/** The one home of value precedence, and of objects as field text. Internal, and may change in any release. */
@NullMarked
package dev.leaftags.value;

import org.jspecify.annotations.NullMarked;
