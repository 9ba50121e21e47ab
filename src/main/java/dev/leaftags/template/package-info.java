/** What both dialects share: attribute declarations, reading attribute values, and errors with their place. Not API. */
@NullMarked
package dev.leaftags.template;

import org.jspecify.annotations.NullMarked;
