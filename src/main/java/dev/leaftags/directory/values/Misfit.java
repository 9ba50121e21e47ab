package dev.leaftags.directory.values;

import org.jspecify.annotations.Nullable;

/** An entry does not fit the class that it is to become. */
public final class Misfit extends RuntimeException {
    private static final long serialVersionUID = 1;

    Misfit(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
