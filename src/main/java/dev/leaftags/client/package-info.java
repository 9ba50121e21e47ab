/** Directories read from Java. {@link dev.leaftags.client.DirectoryClient} is the way in. */
@NullMarked
package dev.leaftags.client;

import org.jspecify.annotations.NullMarked;
