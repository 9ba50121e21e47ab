package dev.leaftags.input.page;

import dev.leaftags.input.element.In;
import dev.leaftags.input.element.PendingElement;
import dev.leaftags.support.Spelling;
import dev.leaftags.template.FormScope;
import dev.leaftags.template.Variables;
import dev.leaftags.template.Vocabulary;
import dev.leaftags.value.Bean;
import dev.leaftags.value.PropertyValue;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;
import org.thymeleaf.exceptions.TemplateProcessingException;

/** Says so when a field's name leads nowhere: an error for {@code in:field}, and a slip for the rest. */
public final class FieldChecks {
    private FieldChecks() {}

    static void ofControl(PendingElement element, EnclosingForm form, FieldAddress address) {
        PageState page = form.page();
        FormScope scope = form.scope();
        if (element.isStrict()) {
            ofStrict(element, address);
        } else if (address.name().computed()) {
            checkForValueAsName(element, page, address);
        } else if (address.bean().exists()) {
            checkWrittenName(element, address);
        } else if (scope.bean() == null && !element.directives().has(In.BEAN)) {
            Variables.checkExists(
                    element.directives(),
                    element.action(),
                    page.fields.beans().startOfStrictPaths(scope).variable());
        }
    }

    static TemplateProcessingException missingBean(PendingElement element, @Nullable String variable) {
        if (variable == null) {
            Vocabulary<In> vocabulary = element.directives().vocabulary();
            return element.mistake("there is no bean here; give the form a th:object or an " + vocabulary.spell(In.FORM)
                    + " with one" + (element.kind().isControl() ? ", or use " + vocabulary.spell(element.kind()) : ""));
        }
        List<String> others = Variables.names(element.context()).stream()
                .filter(name -> !name.equals(variable))
                .toList();
        return element.mistake(("there is no bean \"" + variable + "\"; add it to the model. "
                        + StringUtils.capitalize(Spelling.offer(variable, others)))
                .strip());
    }

    /** Throws unless a path leads to a property. */
    public static void ofStrict(PendingElement element, FieldAddress address) {
        if (address.name().name().isEmpty() && !address.bean().exists()) {
            element.warn(
                    "it names no property, so the control has no name and submits nothing; to keep a parameter, use "
                            + element.spell(In.TEXT));
            return;
        }
        PropertyValue property = address.property();
        PropertyValue.Missing missing = property.missing();
        if (missing != null) {
            throw element.mistake(describe(missing));
        }
        if (property == PropertyValue.NOTHING && !address.name().computed()) {
            throw element.mistake(describeNoPath(address.name().name()));
        }
    }

    public static String describeNoPath(String name) {
        return '"' + name + "\" is no path; write it as in address.city or legs[0].km";
    }

    /** Reports a written name that the bean's class lacks. */
    public static void checkWrittenName(PendingElement element, FieldAddress address) {
        PropertyValue.Missing missing = address.property().missing();
        if (missing != null && missing.certain() && !address.name().computed()) {
            element.slip(() -> describeSlip(missing, element.directives().vocabulary()));
        }
    }

    public static String describeSlip(PropertyValue.Missing missing, Vocabulary<In> vocabulary) {
        return describe(missing) + " If the field is not the bean's, add " + vocabulary.spell(In.BEAN) + "=\"\"";
    }

    public static String describe(PropertyValue.Missing missing) {
        String offer = Spelling.offer(missing.name(), missing.known());
        return missing.owner() + " has no property \"" + StringUtils.truncate(missing.name(), 80)
                + (offer.isEmpty() ? "\"; give it one." : "\"; " + offer);
    }

    private static void checkForValueAsName(PendingElement element, PageState page, FieldAddress address) {
        String source = address.name().source();
        int dot = source.indexOf('.');
        if (!source.startsWith("${") || dot < 0 || source.indexOf('}') != source.length() - 1) {
            return;
        }
        String variable = source.substring(2, dot).strip();
        Bean named = page.fields.beans().named(variable);
        // Spring binds every object in the model, also one that only holds the names of the form's fields.
        boolean holdsNames =
                named.target() != address.bean().target() && address.property().isFound();
        if (named.binding() != null && !holdsNames) {
            element.slip(() -> "this makes the value of " + source + " the field's name; to bind that property, use "
                    + element.spell(In.FIELD));
        }
    }
}
