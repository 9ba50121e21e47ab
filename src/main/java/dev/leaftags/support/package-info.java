/** Holds the small helpers that all packages share. Internal, and may change in any release. */
@NullMarked
package dev.leaftags.support;

import org.jspecify.annotations.NullMarked;
