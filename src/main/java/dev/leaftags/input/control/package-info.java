/** One small class per action. Internal, and may change in any release. */
@NullMarked
package dev.leaftags.input.control;

import org.jspecify.annotations.NullMarked;
