package dev.leaftags.value;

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
    private final ValueTexts texts;

    public Precedence(Bean bean, Submission submission, ValueTexts texts) {
        this.bean = bean;
        this.submission = submission;
        this.texts = texts;
    }

    /** Returns the value of a field, given what the bean has under its name. */
    public FieldValue resolve(Field field, PropertyValue property) {
        List<FieldValue.Source> order = field.preference() == Preference.REQUEST ? REQUEST_FIRST : BEAN_FIRST;
        for (int step = 0; step < order.size(); step++) {
            FieldValue.Source source = order.get(step);
            Object held = held(source, field, property);
            if (held != null
                    && (field.kind() != Field.Kind.SINGLE_SELECT
                            || Items.of(held).size() <= 1)) {
                return texts.of(bean, field, property, source, held);
            }
        }
        return new FieldValue(FieldValue.Source.NONE, List.of(), List.of(), property);
    }

    /** Returns what one source holds, or null if it has nothing to say. An empty list is an answer. */
    private @Nullable Object held(FieldValue.Source source, Field field, PropertyValue property) {
        return switch (source) {
            case REJECTED -> bean.rejected(field.name(), property);
            case BEAN -> beanValue(field, property);
            case REQUEST -> isNullFinal(field, property) ? null : requested(field, property);
            case DEFAULT -> {
                List<?> defaults = field.defaults().get();
                yield defaults.isEmpty() || (isNullFinal(field, property) && wasCleared(field, property))
                        ? null
                        : defaults;
            }
            case NONE -> null;
        };
    }

    /** Returns whether the bean's null stands, so that the request is not asked. That of an unbuilt object never does. */
    private boolean isNullFinal(Field field, PropertyValue property) {
        return bean.target() != null
                && !isInUnbuiltObject(property)
                && switch (field.preference()) {
                    case STRICT -> true;
                    case BEAN_ONLY -> property.existsInBean();
                    // Items move when one is removed, so the parameter of that index may be another item's.
                    case BEAN -> bean.binding() != null && property.isInListItem();
                    case REQUEST -> false;
                };
    }

    /** A nested record that could not be built is null. The request counts only while its items are where they were. */
    private boolean isInUnbuiltObject(PropertyValue property) {
        PropertyValue unbuilt = bean.hasErrors() ? property.nullOwner() : null;
        return unbuilt != null
                && bean.errors(unbuilt.requestPath() + ".*").stream()
                        .anyMatch(error -> error.isBindingFailure()
                                && Items.of(submission.values(error.getField()))
                                        .equals(Items.of(error.getRejectedValue())));
    }

    /** Returns whether a null is the user's doing, which no default may undo. An item may have been added since the submission. */
    private boolean wasCleared(Field field, PropertyValue property) {
        if (field.disabled() || submission == Submission.BEFORE_THE_ITEM) {
            return false;
        }
        if (property.isIndexed()) {
            // After a redirect, only the errors tell of the submission.
            return submission.mentions(field.name()) || (bean.hasErrors() && !submission.isSubmitted());
        }
        return bean.hasErrors() || submission.userHadSayOn(field.name());
    }

    private @Nullable Object beanValue(Field field, PropertyValue property) {
        if (property.value() != null) {
            return property.value();
        }
        // A constructor's argument has lost its format annotations, so it serves only once a redirect took the text.
        return submission.values(field.name()) == null ? bean.unusedArgument(field.name(), property) : null;
    }

    private @Nullable Object requested(Field field, PropertyValue property) {
        String[] values = submission.values(field.name());
        if (values != null || field.disabled()) {
            return values;
        }
        // A browser sends nothing for a control in which nothing is chosen, so its absence may be an answer.
        boolean wasOnThePage = switch (field.kind()) {
            case PLAIN, SINGLE_SELECT -> false;
            case MULTIPLE_SELECT -> submission.hasMarker(field.name());
            case CHECKBOX -> property.isIndexed() ? submission.hasMarker(field.name()) : submission.isSubmitted();
        };
        return wasOnThePage ? List.of() : null;
    }
}
