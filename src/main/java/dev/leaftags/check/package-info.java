/** Finds the mistakes in all templates before any is rendered. */
@NullMarked
package dev.leaftags.check;

import org.jspecify.annotations.NullMarked;
