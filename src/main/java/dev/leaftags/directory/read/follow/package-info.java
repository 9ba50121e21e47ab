/** Follows references from entry to entry, in batches. Internal, and may change in any release. */
@NullMarked
package dev.leaftags.directory.read.follow;

import org.jspecify.annotations.NullMarked;
