/** Internal, and may change in any release. Reading: sessions, paging, ranges, batches, references and the cache. */
@NullMarked
package dev.leaftags.directory.read;

import org.jspecify.annotations.NullMarked;
