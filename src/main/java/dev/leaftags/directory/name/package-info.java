/** The names of entries and of attributes. Internal, and may change in any release. */
@NullMarked
package dev.leaftags.directory.name;

import org.jspecify.annotations.NullMarked;
