package dev.leaftags;

import java.util.List;

/**
 * A bean whose properties each hold a list of texts, as a directory entry does.
 *
 * @hidden Internal. It keeps this name, since {@code Entry} was released as one.
 */
public interface MultiValued {

    /** Returns the values under a name, or an empty list if there are none. */
    List<String> all(String name);
}
