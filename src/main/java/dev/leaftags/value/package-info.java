/** Internal, and may change in any release. The one home of value precedence, and of objects as field text. */
@NullMarked
package dev.leaftags.value;

import org.jspecify.annotations.NullMarked;
