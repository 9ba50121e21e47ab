package dev.leaftags.input.link;

import dev.leaftags.input.hold.HeldOutput;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What one form, one wrapper or the page outside those has rendered so far, by field name. */
public final class FormLinks {
    /** The output that holds all of this, if one does. */
    final @Nullable HeldOutput hold;

    private final @Nullable FormLinks outer;
    private final Kind kind;
    private final Map<String, FieldLinks> byName = new HashMap<>();

    /** What the links are those of. */
    public enum Kind {
        FORM_ELEMENT,
        /** A named wrapper or the page, whose labels and controls keep to themselves as a form's do. */
        CLOSED,
        /** Any other wrapper. Its elements prefer each other, and are also among those around it. */
        OPEN
    }

    FormLinks(@Nullable FormLinks outer, Kind kind, @Nullable HeldOutput hold) {
        this.outer = outer;
        this.kind = kind;
        this.hold = hold;
    }

    FieldLinks of(String name) {
        FieldLinks known = byName.get(name);
        if (known == null) {
            known = new FieldLinks(kind == Kind.OPEN && outer != null ? outer.of(name) : null);
            byName.put(name, known);
        }
        return known;
    }

    /** Notes the words that name a field as a whole, whose controls have labels of their own. */
    public void noteLegend(String name, Supplier<String> words) {
        for (FieldLinks field = of(name); field != null && field.legend == null; field = field.outer) {
            field.legend = words;
        }
    }

    /** Returns those words, or null. */
    public @Nullable String legend(String name) {
        Supplier<String> words = of(name).legend;
        String text = words == null ? "" : words.get();
        return text.isEmpty() ? null : text;
    }

    /** Returns the nearest links that no label points out of. */
    FormLinks closed() {
        return kind == Kind.OPEN && outer != null ? outer.closed() : this;
    }

    public boolean isInFormElement() {
        return formElement() != null;
    }

    /** Returns the nearest {@code form} element's, or null. */
    @Nullable
    FormLinks formElement() {
        return kind == Kind.FORM_ELEMENT ? this : outer == null ? null : outer.formElement();
    }

    boolean isWithin(@Nullable FormLinks other) {
        return other == this || (outer != null && outer.isWithin(other));
    }
}
