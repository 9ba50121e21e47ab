/** Serves reads from a Spring cache, and watches the directory for changes. Internal, and may change in any release. */
@NullMarked
package dev.leaftags.directory.read.cache;

import org.jspecify.annotations.NullMarked;
