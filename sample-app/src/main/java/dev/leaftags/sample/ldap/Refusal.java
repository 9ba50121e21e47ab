package dev.leaftags.sample.ldap;

/** A change was not made, or not all of it. The message tells the user exactly where things stand. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Whether the user may ask for the change all the same. */
    public final boolean negotiable;

    public Refusal(String message, boolean negotiable) {
        super(message);
        this.negotiable = negotiable;
    }
}
