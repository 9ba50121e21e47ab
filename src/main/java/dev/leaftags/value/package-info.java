/** The one home of value precedence, and of turning an object into field text. Not API. */
@NullMarked
package dev.leaftags.value;

import org.jspecify.annotations.NullMarked;
