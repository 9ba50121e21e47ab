/**
 * Naming and LDAP access: queries in, detached entries out. It knows nothing of Thymeleaf.
 *
 * <p>The types that templates read are API: {@link dev.leaftags.directory.Entry}, {@link
 * dev.leaftags.directory.EntryAttribute}, {@link dev.leaftags.directory.Results} and {@link
 * dev.leaftags.directory.Child}. So is {@link dev.leaftags.directory.DirectoryException}. The other public types are
 * public only for the dialect.
 */
@NullMarked
package dev.leaftags.directory;

import org.jspecify.annotations.NullMarked;
