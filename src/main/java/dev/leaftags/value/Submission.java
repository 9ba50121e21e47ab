package dev.leaftags.value;

import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The request's parameters as one form sees them. */
public final class Submission {
    /** The hidden parameter by which a named form knows its own submission. */
    public static final String FORM_PARAMETER = "in-form";

    /** The start of the marker by which Spring's binder knows that a control was on the page. */
    public static final String MARKER_PREFIX = "_";

    public static final Submission NONE = new Submission(Map.of(), false, false);

    /** A new item sees no parameters, and unlike other fields it cannot have been part of any earlier submission. */
    public static final Submission BEFORE_THE_ITEM = new Submission(Map.of(), false, false);

    private final Map<String, String[]> parameters;
    private final boolean submitted;

    /** Whether the request cannot be a mere link. */
    private final boolean cannotBeALink;

    private Submission(Map<String, String[]> parameters, boolean submitted, boolean cannotBeALink) {
        this.parameters = parameters;
        this.submitted = submitted;
        this.cannotBeALink = cannotBeALink;
    }

    /** Returns what a form of the given name, or of no name, sees of a request. */
    public static Submission of(Map<String, String[]> parameters, boolean posted, @Nullable String formName) {
        if (formName == null) {
            return new Submission(parameters, !parameters.isEmpty(), posted);
        }
        String[] senders = parameters.get(FORM_PARAMETER);
        if (senders == null) {
            return new Submission(parameters, false, false);
        }
        return Arrays.asList(senders).contains(formName) ? new Submission(parameters, true, true) : NONE;
    }

    String @Nullable [] values(String name) {
        String[] values = parameters.get(name);
        return values == null || values.length == 0 ? null : values;
    }

    boolean isSubmitted() {
        return submitted;
    }

    boolean hasMarker(String name) {
        return parameters.containsKey(MARKER_PREFIX + name);
    }

    /** Returns whether the user has had a say on a field, which a link such as {@code ?id=7} does not show. */
    boolean userHadSayOn(String name) {
        return cannotBeALink || mentions(name);
    }

    boolean mentions(String name) {
        return parameters.containsKey(name) || hasMarker(name);
    }
}
