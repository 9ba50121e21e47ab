/** Internal, and may change in any release. Themes: the markup around a control, read from one HTML file. */
@NullMarked
package dev.leaftags.input.theme;

import org.jspecify.annotations.NullMarked;
