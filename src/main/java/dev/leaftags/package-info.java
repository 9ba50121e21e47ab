/** Internal, and may change in any release. The few types that every other package may use. */
@NullMarked
package dev.leaftags;

import org.jspecify.annotations.NullMarked;
