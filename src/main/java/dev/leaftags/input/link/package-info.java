/** Hands out ids, and links labels, controls, messages and summaries by them. Internal, and may change in any release. */
@NullMarked
package dev.leaftags.input.link;

import org.jspecify.annotations.NullMarked;
