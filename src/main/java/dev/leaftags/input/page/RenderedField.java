package dev.leaftags.input.page;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.FieldError;

/** What the controls of one name in one form must know of each other's values. */
public final class RenderedField {
    private @Nullable Namesakes namesakes;
    private @Nullable Map<String, String> spellings;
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

    /** Returns the controls of this name for a bean. An item with a bean of its own starts again. */
    Namesakes namesakes(@Nullable Object bean) {
        if (namesakes == null || namesakes.bean != bean) {
            namesakes = new Namesakes(bean);
        }
        return namesakes;
    }

    /** Returns, for the text of each chosen value, the spelling of the option that stands for it. */
    public Map<String, String> spellings() {
        if (spellings == null) {
            spellings = new HashMap<>();
        }
        return spellings;
    }

    /** Returns true the first time that it is asked for a {@code form} attribute's value. */
    public boolean claimMarker(@Nullable String form) {
        if (markedForms == null) {
            markedForms = new HashSet<>();
        }
        return markedForms.add(Objects.toString(form, ""));
    }
}
