package dev.leaftags.input;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;

/** What one form has rendered so far, by field name. */
final class FormRun {
    private final Map<String, Name> names = new HashMap<>(128);
    private @Nullable Controls page;

    /** Returns the render that this form is part of, more quickly than the expression objects do. */
    Controls page(ITemplateContext context) {
        if (page == null) {
            page = Controls.PER_RENDER.get(context);
        }
        return page;
    }

    Name of(String name) {
        return names.computeIfAbsent(name, unused -> new Name());
    }

    /** What the controls, labels and error elements of one name must know of each other. */
    static final class Name {
        /** The id of the latest control. */
        @Nullable
        String controlId;

        /** Whether a label points at the latest control. */
        boolean labelled;

        /** The id that a label has given to a control that is still to come. */
        @Nullable
        String promisedControlId;

        /** The id of the errors element, which is still to come if {@link #errorsPromised}. */
        @Nullable
        String errorsId;

        boolean errorsPromised;

        private @Nullable Object bean;
        private int position;
        private @Nullable Set<String> markedForms;

        /** Counts the text controls of this name. A row with a bean of its own starts again. */
        int nextPosition(@Nullable Object currentBean) {
            if (currentBean != bean) {
                bean = currentBean;
                position = 0;
            }
            return position++;
        }

        /** Returns true the first time that it is asked for a {@code form} attribute's value. */
        boolean claimMarker(@Nullable String form) {
            if (markedForms == null) {
                markedForms = new HashSet<>();
            }
            return markedForms.add(Objects.toString(form, ""));
        }
    }
}
