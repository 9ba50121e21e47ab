/**
 * Reads an application's class files, to learn which beans each view gets. None of the application's code is run.
 * Internal, and may change in any release.
 */
@NullMarked
package dev.leaftags.check.code;

import org.jspecify.annotations.NullMarked;
