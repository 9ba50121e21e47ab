package dev.leaftags.sample.embedded;

import dev.leaftags.sample.SetupException;

/** An LDIF file cannot be served. The message says where and why. */
final class LdifException extends SetupException {
    private static final long serialVersionUID = 1;

    LdifException(String message) {
        super(message);
    }

    LdifException(long line, String problem) {
        this("Line " + line + " of the LDIF file: " + problem);
    }
}
