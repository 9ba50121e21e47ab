package dev.leaftags.input.constraints;

import dev.leaftags.input.element.PendingElement;
import dev.leaftags.input.page.BoundField;
import dev.leaftags.value.HtmlFormat;
import dev.leaftags.value.HtmlValues;
import dev.leaftags.value.PropertyValue;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** {@code in:constraints}: writes a rule only where the browser will refuse nothing that the server accepts. */
public final class Constraints {
    private static final boolean AVAILABLE =
            ClassUtils.isPresent("jakarta.validation.Validator", Constraints.class.getClassLoader());
    private static final Set<String> TEXT_TYPES = Set.of("text", "search", "tel", "url", "email", "password");

    private Constraints() {}

    /** Returns whether a collection must not be empty. */
    public static boolean needsOne(BoundField field) {
        Rules rules = rules(field);
        return rules.notEmpty || rules.minLength > 0;
    }

    private static Rules rules(BoundField field) {
        if (!AVAILABLE) {
            throw field.element.mistake("constraints need Bean Validation; add spring-boot-starter-validation");
        }
        return DeclaredRules.of(field);
    }

    public static void apply(BoundField field, PendingElement element, String type) {
        Rules rules = rules(field);
        if (isRequired(field, type, rules)) {
            element.setIfAbsent("required", "required");
        }
        if (field.property.actualClass() == String.class && (TEXT_TYPES.contains(type) || type.equals("textarea"))) {
            applyText(field, type, rules);
        } else if (HtmlFormat.forType(type) == HtmlFormat.NUMBER) {
            applyNumber(element, field.property.actualClass(), rules);
        }
    }

    private static boolean isRequired(BoundField field, String type, Rules rules) {
        PropertyValue property = field.property;
        if (type.equals("checkbox")) {
            return rules.mustBeTrue && property.actualClass() == Boolean.class;
        }
        if (type.equals("file") || type.equals("range") || type.equals("color")) {
            // Without a file, a browser still sends an empty part. The other two always have a value, and HTML forbids
            // the attribute.
            return false;
        }
        if (property.isDeclaredSeveral()) {
            // One of several controls may stay empty, and an emptied collection is not null.
            return rules.notEmpty && field.element.has("multiple");
        }
        return rules.notEmpty
                || (rules.notNull && !property.isOptional() && (type.equals("radio") || bindsEmptyAsNull(field)));
    }

    /** An empty text is bound as an empty string, unless an editor such as {@code StringTrimmerEditor} makes it null. */
    private static boolean bindsEmptyAsNull(BoundField field) {
        return field.property.actualClass() != String.class
                || (field.bean.hasEditor(field.name.name(), String.class)
                        && field.text().read("", String.class) == null);
    }

    private static void applyText(BoundField field, String type, Rules rules) {
        PendingElement element = field.element;
        // A browser counts a line break as one character and submits it as two.
        if (rules.minLength > 0 && !type.equals("textarea")) {
            element.setIfAbsent("minlength", String.valueOf(rules.minLength));
        }
        if (rules.maxLength < Integer.MAX_VALUE) {
            element.setIfAbsent("maxlength", String.valueOf(rules.maxLength));
        }
        // An editor may trim or rewrite the text before the server matches it.
        if (!type.equals("textarea") && !field.bean.hasEditor(field.name.name(), String.class)) {
            rules.patterns.stream()
                    .map(BrowserPattern::translate)
                    .flatMap(Optional::stream)
                    .findFirst()
                    .ifPresent(pattern -> element.setIfAbsent("pattern", pattern));
        }
    }

    private static void applyNumber(PendingElement element, Class<?> type, Rules rules) {
        boolean whole = HtmlValues.isWholeNumber(type);
        if (!whole && (Number.class.isAssignableFrom(type) || type == String.class)) {
            element.setIfAbsent("step", "any");
        }
        rules.lowest(whole)
                .filter(min -> isOnStep(min, element.get("step")))
                .ifPresent(min -> element.setIfAbsent("min", min.toPlainString()));
        rules.highest(whole).ifPresent(max -> element.setIfAbsent("max", max.toPlainString()));
    }

    /** A browser counts steps from {@code min}, so one between two steps would shift them all. */
    private static boolean isOnStep(BigDecimal min, @Nullable String step) {
        if (step == null || !step.matches("[0-9]*\\.?[0-9]+") || new BigDecimal(step).signum() == 0) {
            return true;
        }
        return min.remainder(new BigDecimal(step)).signum() == 0;
    }
}
