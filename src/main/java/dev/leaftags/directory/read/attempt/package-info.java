/** Runs one operation within its deadline, on a context that it gives back. Internal, and may change in any release. */
@NullMarked
package dev.leaftags.directory.read.attempt;

import org.jspecify.annotations.NullMarked;
