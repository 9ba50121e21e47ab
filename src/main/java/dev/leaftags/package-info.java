/** The few types that every other package may use. They use nothing of ours. */
@NullMarked
package dev.leaftags;

import org.jspecify.annotations.NullMarked;
