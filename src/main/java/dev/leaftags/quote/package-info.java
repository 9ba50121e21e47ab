/** The one home of escaping, and of text with holes. Internal, and may change in any release. */
@NullMarked
package dev.leaftags.quote;

import org.jspecify.annotations.NullMarked;
