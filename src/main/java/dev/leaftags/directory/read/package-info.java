/** Turns the options of a template or of Java code into reads, and runs them. Internal, and may change in any release. */
@NullMarked
package dev.leaftags.directory.read;

import org.jspecify.annotations.NullMarked;
