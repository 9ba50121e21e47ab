/** Internal, and may change in any release. Options: where they come from, which are chosen, and their markup. */
@NullMarked
package dev.leaftags.input.options;

import org.jspecify.annotations.NullMarked;
