/** Internal, and may change in any release. One small class per action. */
@NullMarked
package dev.leaftags.input.control;

import org.jspecify.annotations.NullMarked;
