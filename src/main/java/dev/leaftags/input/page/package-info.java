/** Internal, and may change in any release. What one render knows: fields, ids, the look-ahead, the enclosing form. */
@NullMarked
package dev.leaftags.input.page;

import org.jspecify.annotations.NullMarked;
