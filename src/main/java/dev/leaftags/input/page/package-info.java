/** What one render knows: fields, ids, the look-ahead, the enclosing form. Internal, and may change in any release. */
@NullMarked
package dev.leaftags.input.page;

import org.jspecify.annotations.NullMarked;
