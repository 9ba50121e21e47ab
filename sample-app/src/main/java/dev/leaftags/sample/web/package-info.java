/** Routes, forms and downloads. */
@NullMarked
package dev.leaftags.sample.web;

import org.jspecify.annotations.NullMarked;
