package dev.leaftags.input.control;

import dev.leaftags.input.element.In;
import dev.leaftags.input.element.PendingElement;
import dev.leaftags.input.options.Choice;
import dev.leaftags.input.page.BoundField;
import dev.leaftags.input.theme.Frame;
import dev.leaftags.value.Field;
import dev.leaftags.value.HtmlFormat;
import org.springframework.validation.FieldError;

/** {@code in:radio} and {@code in:checkbox}. */
public final class Box {
    private Box() {}

    public static void render(BoundField field) {
        PendingElement element = field.element;
        Control.refuseStandard(element, "checked", "field");
        element.set("type", element.kind().declaration().name());
        if (element.directives().has(In.OPTIONS)) {
            BoxGroup.render(field);
            return;
        }
        boolean radio = element.kind() == In.RADIO;
        String type = element.kind().declaration().name();
        String own = ownValue(field, radio);
        Frame frame = Control.describe(field, type, error -> isAbout(error, own, field));
        element.set("value", field.submitted(own, type));
        element.set(
                "checked",
                choice(field).includes(own)
                                || (!radio
                                        && field.isDisabled()
                                        && choiceBeforeSubmission(field).includes(own))
                        ? "checked"
                        : null);
        Control.write(element, frame.following(radio ? "" : Marker.before(field)), null);
    }

    private static String ownValue(BoundField field, boolean radio) {
        String written = field.element.get("value");
        boolean truth = !radio && field.property.actualClass() == Boolean.class;
        // th:field ignores a boolean's written value, which is often th:value="${bean.flag}".
        if (truth && (written == null || field.element.isStrict())) {
            return "true";
        }
        if (written == null && radio) {
            throw field.element.mistake("a radio button needs the value that it submits; add value or th:value");
        }
        return written == null ? "on" : written;
    }

    static boolean isAbout(FieldError item, String own, BoundField field) {
        Object rejected = item.getRejectedValue();
        return rejected != null && field.text().write(rejected).equals(own);
    }

    static Choice choice(BoundField field) {
        return field.element.kind() == In.RADIO
                ? Choice.ofOne(field, field.value(Field.Kind.PLAIN, HtmlFormat.NONE))
                : Choice.ofSeveral(field, field.value(Field.Kind.CHECKBOX, HtmlFormat.NONE));
    }

    /** A browser never sends a disabled box, so the values of its enabled neighbours say nothing against it. */
    private static Choice choiceBeforeSubmission(BoundField field) {
        return Choice.ofSeveral(field, field.valueBeforeSubmission(Field.Kind.CHECKBOX));
    }
}
