/** What both dialects are configured with. */
@NullMarked
package dev.leaftags;

import org.jspecify.annotations.NullMarked;
