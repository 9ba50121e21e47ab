package dev.leaftags.value;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides a field's value: rejected text, else the bean, else the request, else the default. */
public final class Precedence {
    private static final List<FieldValue.Source> BEAN_FIRST = List.of(
            FieldValue.Source.REJECTED, FieldValue.Source.BEAN, FieldValue.Source.REQUEST, FieldValue.Source.DEFAULT);
    private static final List<FieldValue.Source> REQUEST_FIRST = List.of(
            FieldValue.Source.REJECTED, FieldValue.Source.REQUEST, FieldValue.Source.BEAN, FieldValue.Source.DEFAULT);

    private final Bean bean;
    private final Submission submission;
    private final FieldText text;

    public Precedence(Bean bean, Submission submission, FieldText text) {
        this.bean = bean;
        this.submission = submission;
        this.text = text;
    }

    /** Returns the value of a field, given what the bean has under its name. */
    public FieldValue resolve(Field field, PropertyValue property) {
        List<FieldValue.Source> order = field.preference() == Preference.REQUEST ? REQUEST_FIRST : BEAN_FIRST;
        for (int step = 0; step < order.size(); step++) {
            FieldValue.Source source = order.get(step);
            List<?> items = items(source, field, property);
            if (items != null && (field.kind() != Field.Kind.SINGLE_SELECT || items.size() <= 1)) {
                return new FieldValue(source, items, texts(source, items, field, property), property);
            }
        }
        return new FieldValue(FieldValue.Source.NONE, List.of(), List.of(), property);
    }

    /** Returns what one source holds, or null if it has nothing to say. An empty list is an answer. */
    private @Nullable List<?> items(FieldValue.Source source, Field field, PropertyValue property) {
        return switch (source) {
            case REJECTED -> itemsOrNull(bean.rejected(field.name(), property));
            case BEAN -> itemsOrNull(beanValue(field, property));
            case REQUEST -> isNullFinal(field, property) ? null : requested(field);
            case DEFAULT -> {
                List<?> defaults = field.defaults().get();
                yield defaults.isEmpty() || (isNullFinal(field, property) && wasCleared(field)) ? null : defaults;
            }
            case NONE -> null;
        };
    }

    /** An object that could not be built has nothing to say, so what was typed stands in for it. */
    private boolean isNullFinal(Field field, PropertyValue property) {
        return bean.target() != null
                && switch (field.preference()) {
                    case STRICT -> true;
                    case BEAN_ONLY -> property.isHeld();
                    // Rows move when one is removed, so the parameter of that index may be another row's.
                    case BEAN -> bean.binding() != null && property.isInRow();
                    case REQUEST -> false;
                };
    }

    /** Returns whether a null is the user's doing, which no default may undo. */
    private boolean wasCleared(Field field) {
        return !field.disabled() && (bean.hasErrors() || submission.covers(field.name()));
    }

    private @Nullable Object beanValue(Field field, PropertyValue property) {
        if (property.value() != null) {
            return property.value();
        }
        // A constructor's argument has lost its format annotations, so it serves only once a redirect took the text.
        return submission.values(field.name()) == null ? bean.unusedArgument(field.name(), property) : null;
    }

    private @Nullable List<?> requested(Field field) {
        List<String> values = submission.values(field.name());
        return switch (field.kind()) {
            case PLAIN, SINGLE_SELECT -> values;
            case MULTIPLE_SELECT ->
                values == null && !field.disabled() && submission.hasMarker(field.name()) ? List.of() : values;
            case CHECKBOX -> values == null && !field.disabled() && submission.isSubmitted() ? List.of() : values;
        };
    }

    private List<String> texts(FieldValue.Source source, List<?> items, Field field, PropertyValue property) {
        boolean typed = source == FieldValue.Source.REJECTED || source == FieldValue.Source.REQUEST;
        if (items.size() == 1
                && items.get(0) instanceof String only
                && (typed || FieldText.isVerbatim(bean, field.name(), property))) {
            return List.of(only);
        }
        PropertyText writer = text.of(bean, field.name(), property);
        String[] texts = new String[items.size()];
        for (int i = 0; i < texts.length; i++) {
            Object item = items.get(i);
            texts[i] = item == null ? "" : typed ? item.toString() : writer.write(item, field.format());
        }
        return Arrays.asList(texts);
    }

    private static @Nullable List<?> itemsOrNull(@Nullable Object value) {
        return value == null ? null : Items.of(value);
    }
}
