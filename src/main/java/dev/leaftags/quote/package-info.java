/** The one home of escaping, and of text with holes. Not API. */
@NullMarked
package dev.leaftags.quote;

import org.jspecify.annotations.NullMarked;
