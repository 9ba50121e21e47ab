package dev.leaftags.sample.embedded;

/** An LDIF file cannot be served. The message says where and why. */
final class LdifException extends RuntimeException {
    private static final long serialVersionUID = 1;

    LdifException(String message) {
        super(message);
    }

    LdifException(long line, String problem) {
        this("Line " + line + " of the LDIF file: " + problem);
    }
}
