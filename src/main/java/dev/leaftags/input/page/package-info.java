/** Keeps what one render knows: its fields, their errors, and the enclosing form. Internal, and may change in any release. */
@NullMarked
package dev.leaftags.input.page;

import org.jspecify.annotations.NullMarked;
