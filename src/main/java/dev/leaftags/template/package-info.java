/** What both dialects share: declarations, their values, and mistakes. Internal, and may change in any release. */
@NullMarked
package dev.leaftags.template;

import org.jspecify.annotations.NullMarked;
