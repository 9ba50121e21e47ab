package dev.leaftags.input.page;

import dev.leaftags.template.FormScope;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.FieldError;

/** What the controls, labels and error elements of one name must know of each other. */
public final class RenderedField {
    /** The id of the latest control. */
    public @Nullable String controlId;

    /** Whether a label points at the latest control. */
    public boolean labelled;

    /** The id that a label has given to a control that is still to come. */
    public @Nullable String promisedControlId;

    /** The id of the errors element, which is still to come if {@link #errorsPromised}. */
    public @Nullable String errorsId;

    public boolean errorsPromised;

    private @Nullable Object bean;
    private int position;
    private boolean wholeShown;
    private boolean wholeSent;
    private @Nullable Set<String> markedForms;
    private @Nullable ItemErrors itemErrors;

    /** Sorts the field's errors once for all its controls. */
    @SuppressWarnings("ReferenceEquality") // Comparing the errors would cost what this saves.
    ItemErrors sorted(List<FieldError> errors, String name) {
        if (itemErrors == null || itemErrors.all != errors) {
            itemErrors = new ItemErrors(errors, name);
        }
        return itemErrors;
    }

    /** Counts the text controls of this name. A row with a bean of its own starts again. */
    int position(@Nullable Object currentBean, boolean counts) {
        if (currentBean != bean) {
            bean = currentBean;
            position = 0;
            wholeShown = false;
            wholeSent = false;
        }
        return counts ? position++ : position;
    }

    /** Returns whether a control may show the whole collection: none has been dealt out, and it is sent only once. */
    boolean claimWhole(boolean first, boolean disabled) {
        boolean allowed = first || (wholeShown && (disabled || !wholeSent));
        wholeShown |= allowed;
        wholeSent |= allowed && !disabled;
        return allowed;
    }

    /** Returns true the first time that it is asked for a {@code form} attribute's value. */
    public boolean claimMarker(@Nullable String form) {
        if (markedForms == null) {
            markedForms = new HashSet<>();
        }
        return markedForms.add(Objects.toString(form, ""));
    }

    /** Returns the id of an element that shows the messages: the written one, the one that a control promised, or a new one. */
    public String claimErrorsId(@Nullable String written, Ids ids, FormScope form, String name) {
        String id = ids.written(
                written != null ? written : errorsPromised && errorsId != null ? errorsId : ids.forErrors(form, name));
        errorsId = id;
        errorsPromised = false;
        return id;
    }

    /** Notes a control that a label can point at, which keeps any promise. */
    public void noteControl(String id) {
        controlId = id;
        labelled = promisedControlId != null;
        promisedControlId = null;
    }
}
