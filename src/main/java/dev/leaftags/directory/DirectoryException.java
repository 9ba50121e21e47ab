package dev.leaftags.directory;

import org.jspecify.annotations.Nullable;

/** A directory could not be read. The message names the operation and the cause, and never a credential. */
public final class DirectoryException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Creates the exception, as a test that plays a failing directory would. */
    public DirectoryException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
