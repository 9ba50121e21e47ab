package dev.leaftags.input.control;

import dev.leaftags.input.element.In;
import dev.leaftags.input.element.PendingElement;
import dev.leaftags.input.options.Choice;
import dev.leaftags.input.options.Pick;
import dev.leaftags.input.page.BoundField;
import dev.leaftags.value.Field;
import dev.leaftags.value.HtmlFormat;
import java.util.Objects;

/** {@code in:radio} and {@code in:checkbox}. */
final class Box {
    private Box() {}

    static void render(BoundField field) {
        PendingElement element = field.element;
        Control.refuseStandard(element.directives(), element.action());
        element.set("type", element.kind().declaration().name());
        if (element.directives().has(In.OPTIONS)) {
            BoxGroup.render(field);
            return;
        }
        boolean radio = element.kind() == In.RADIO;
        String type = element.kind().declaration().name();
        String own = ownValue(field, radio);
        ControlMarkup control =
                new ControlMarkup(field, element, Row.of(field, type), type, () -> field.errorsOfBox(own));
        String value = field.submitted(own, type);
        Pick pick = radio ? choice(field).pick(own) : tick(field, own);
        String marker = radio ? "" : Marker.before(field);
        ControlWriter.write(
                field,
                pick.mayChange() ? field.at.draft(control::decide) : control.draft(),
                () -> draw(control, value, pick.isChosen()),
                control.framing(marker, () -> ""),
                null);
    }

    static PendingElement draw(ControlMarkup control, String value, boolean checked) {
        PendingElement box = control.describe();
        box.set("value", value);
        box.set("checked", checked ? "checked" : null);
        return box;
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

    /** Returns the label of an option that was given none. The boxes of one field differ only by their values. */
    static String labelOfOption(BoundField field) {
        String value = field.element.get("value");
        Class<?> type = field.property.itemClass();
        boolean namedByValue =
                field.element.kind() == In.RADIO || (field.element.kind() == In.CHECKBOX && type != Boolean.class);
        return value == null || !namedByValue
                ? field.page.messages.label(field.bean, field.name.name())
                : Objects.toString(field.page.messages.word(type.getSimpleName() + "." + value), value);
    }

    static Choice choice(BoundField field) {
        return field.element.kind() == In.RADIO
                ? Choice.ofOne(field, field.value(Field.Kind.PLAIN, HtmlFormat.NONE))
                : Choice.ofSeveral(field, field.value(Field.Kind.CHECKBOX, HtmlFormat.NONE));
    }

    /** A browser never sends a disabled box, so the values of its enabled neighbours say nothing against it. */
    private static Pick tick(BoundField field, String own) {
        BoxChoices choices = field.page.ofRender(BoxChoices.class, BoxChoices::new);
        Pick pick = choices.of(field, field.value(Field.Kind.CHECKBOX, HtmlFormat.NONE))
                .pick(own);
        return pick.isChosen() || !field.isDisabled()
                ? pick
                : choices.of(field, field.valueBeforeSubmission(Field.Kind.CHECKBOX))
                        .pick(own);
    }
}
