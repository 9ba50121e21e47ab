/** Internal, and may change in any release. The names of entries and of attributes. */
@NullMarked
package dev.leaftags.directory.name;

import org.jspecify.annotations.NullMarked;
