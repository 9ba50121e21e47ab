package dev.leaftags.sample;

/** A setting or a file keeps the app from starting. The message says where and why. */
public class SetupException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public SetupException(String message) {
        super(message);
    }
}
