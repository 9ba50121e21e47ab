/** Internal, and may change in any release. What both dialects share: declarations, their values, and mistakes. */
@NullMarked
package dev.leaftags.template;

import org.jspecify.annotations.NullMarked;
