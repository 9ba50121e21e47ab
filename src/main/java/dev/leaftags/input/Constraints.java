package dev.leaftags.input;

import dev.leaftags.value.HtmlFormat;
import dev.leaftags.value.Reading;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** {@code in:constraints}: writes a rule only where the browser will refuse nothing that the server accepts. */
final class Constraints {
    private static final boolean AVAILABLE =
            ClassUtils.isPresent("jakarta.validation.Validator", Constraints.class.getClassLoader());
    private static final Set<String> TEXT_TYPES = Set.of("text", "search", "tel", "url", "email", "password");

    private Constraints() {}

    static void apply(Control control, String type) {
        if (!AVAILABLE) {
            throw control.element.mistake("constraints need Bean Validation; add spring-boot-starter-validation");
        }
        Rules rules = DeclaredRules.of(control.element.context(), control.property);
        Draft element = control.element;
        if (isRequired(control, type, rules)) {
            element.setIfAbsent("required", "required");
        }
        if (control.property.actualClass() == String.class && (TEXT_TYPES.contains(type) || type.equals("textarea"))) {
            applyText(control, type, rules);
        } else if (HtmlFormat.forType(type) == HtmlFormat.NUMBER) {
            applyNumber(element, control.property.actualClass(), rules);
        }
    }

    private static boolean isRequired(Control control, String type, Rules rules) {
        Reading property = control.property;
        if (type.equals("checkbox")) {
            return rules.mustBeTrue && property.actualClass() == Boolean.class;
        }
        if (type.equals("file")) {
            // Without a file, a browser still sends an empty part.
            return false;
        }
        if (property.isDeclaredSeveral()) {
            // One of several controls may stay empty, and an emptied collection is not null.
            return rules.notEmpty && control.element.has("multiple");
        }
        // An empty text is bound as an empty string, which is not null.
        return rules.notEmpty || (rules.notNull && (property.actualClass() != String.class || type.equals("radio")));
    }

    private static void applyText(Control control, String type, Rules rules) {
        Draft element = control.element;
        // A browser counts a line break as one character and submits it as two.
        if (rules.minLength > 0 && !type.equals("textarea")) {
            element.setIfAbsent("minlength", String.valueOf(rules.minLength));
        }
        if (rules.maxLength < Integer.MAX_VALUE) {
            element.setIfAbsent("maxlength", String.valueOf(rules.maxLength));
        }
        // An editor may trim or rewrite the text before the server matches it.
        if (!type.equals("textarea") && !control.bean.hasEditor(control.name.name(), String.class)) {
            rules.patterns.stream()
                    .map(BrowserPattern::translate)
                    .flatMap(Optional::stream)
                    .findFirst()
                    .ifPresent(pattern -> element.setIfAbsent("pattern", pattern));
        }
    }

    private static void applyNumber(Draft element, Class<?> type, Rules rules) {
        boolean whole = Set.of(Byte.class, Short.class, Integer.class, Long.class, BigInteger.class)
                .contains(type);
        if (!whole && Number.class.isAssignableFrom(type)) {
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
