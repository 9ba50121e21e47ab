package dev.leaftags.sample.ldap;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.ldap.SchemaViolationException;

/** A change was not made, or not all of it. The message tells the user exactly where things stand. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private static final Pattern CODE = Pattern.compile("error code (21 - 0000200B|\\d+)");

    /** Whether the user may ask for the change all the same. */
    public final boolean negotiable;

    public Refusal(String message, boolean negotiable) {
        super(message);
        this.negotiable = negotiable;
    }

    /** Says in plain words why a write failed. The server's own words are for the log. */
    static Refusal of(RuntimeException failure) {
        if (Server.isOutage(failure)) {
            return new Refusal(
                    "The directory is not answering, and may or may not have made the change. Look before you try again.",
                    false);
        }
        Matcher code = CODE.matcher(failure.getMessage() + " " + failure.getCause());
        Refusal refusal = new Refusal(
                "The directory refused the change, because "
                        + switch (code.find() ? code.group(1) : "") {
                            case "8", "13" -> "it takes such a change only over an encrypted connection";
                            case "10", "53" -> "it is read-only, or does not allow such a change";
                            case "17", "65", "67" ->
                                "this kind of entry cannot have one of the fields, or cannot be without it";
                            case "19", "20" -> "a value breaks one of its rules, such as a length, or is taken";
                            // Samba has this one answer for any value that does not fit, and its texts may hold any
                            // character.
                            case "21 - 0000200B" -> "a value is too long for its field, or is not of its kind";
                            case "21", "34", "64" -> "a value has characters that its field cannot hold";
                            case "32" -> "the entry or its place is no longer there";
                            case "50" -> "this app's account has no right to make it";
                            case "66" -> "there are other entries below this one";
                            case "68" -> "another entry there has that name";
                            default -> "of a problem of its own";
                        }
                        + ". An administrator finds the details in the app's log.",
                false);
        refusal.initCause(failure);
        return refusal;
    }

    /** Returns whether the entry's classes forbid one of the attributes, or demand another. */
    boolean isForClasses() {
        return getCause() instanceof SchemaViolationException;
    }
}
