/** The directory that the sample runs itself when it is given no server. */
@NullMarked
package dev.leaftags.sample.embedded;

import org.jspecify.annotations.NullMarked;
