/** Themes: the markup around a control, read from one HTML file. Internal, and may change in any release. */
@NullMarked
package dev.leaftags.input.theme;

import org.jspecify.annotations.NullMarked;
