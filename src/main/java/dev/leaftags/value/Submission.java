package dev.leaftags.value;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The request's parameters as one form sees them. */
public final class Submission {
    /** The hidden parameter by which a named form knows its own submission. */
    public static final String FORM_PARAMETER = "in-form";

    /** The start of the marker by which Spring's binder knows that a control was on the page. */
    public static final String MARKER_PREFIX = "_";

    public static final Submission NONE = new Submission(Map.of(), false);

    private final Map<String, String[]> parameters;
    private final boolean submitted;

    private Submission(Map<String, String[]> parameters, boolean submitted) {
        this.parameters = parameters;
        this.submitted = submitted;
    }

    /** Returns what a form of the given name, or of no name, sees of these parameters. */
    public static Submission of(Map<String, String[]> parameters, @Nullable String formName) {
        if (formName == null) {
            return new Submission(parameters, !parameters.isEmpty());
        }
        String[] senders = parameters.get(FORM_PARAMETER);
        if (senders == null) {
            return new Submission(parameters, false);
        }
        return Arrays.asList(senders).contains(formName) ? new Submission(parameters, true) : NONE;
    }

    @Nullable
    List<String> values(String name) {
        String[] values = parameters.get(name);
        return values == null || values.length == 0 ? null : Arrays.asList(values);
    }

    boolean isSubmitted() {
        return submitted;
    }

    boolean hasMarker(String name) {
        return parameters.containsKey(MARKER_PREFIX + name);
    }
}
