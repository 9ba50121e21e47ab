/** Shows, converts, maps and sorts the values of entries. Internal, and may change in any release. */
@NullMarked
package dev.leaftags.directory.values;

import org.jspecify.annotations.NullMarked;
