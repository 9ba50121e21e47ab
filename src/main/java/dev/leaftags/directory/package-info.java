/** What a directory read gives: detached entries, results and children. It knows nothing of Thymeleaf. */
@NullMarked
package dev.leaftags.directory;

import org.jspecify.annotations.NullMarked;
