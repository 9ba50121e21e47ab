/** Internal, and may change in any release. The one home of escaping, and of text with holes. */
@NullMarked
package dev.leaftags.quote;

import org.jspecify.annotations.NullMarked;
