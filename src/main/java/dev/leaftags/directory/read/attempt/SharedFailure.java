package dev.leaftags.directory.read.attempt;

import org.jspecify.annotations.Nullable;

/** The failure of another reader's work, for which this one waited. Its message is the whole description. */
final class SharedFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    SharedFailure(String description, @Nullable Throwable cause) {
        super(description, cause);
    }
}
