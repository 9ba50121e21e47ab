/** Options: where they come from, which are chosen, and their markup. Internal, and may change in any release. */
@NullMarked
package dev.leaftags.input.options;

import org.jspecify.annotations.NullMarked;
