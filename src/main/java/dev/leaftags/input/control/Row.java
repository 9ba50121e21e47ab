package dev.leaftags.input.control;

import dev.leaftags.input.element.In;
import dev.leaftags.input.element.PendingElement;
import dev.leaftags.input.hold.VisibleText;
import dev.leaftags.input.link.Id;
import dev.leaftags.input.link.Ids;
import dev.leaftags.input.link.MessagesLink;
import dev.leaftags.input.page.BoundField;
import dev.leaftags.input.page.ErrorOrder;
import dev.leaftags.input.theme.Frame;
import dev.leaftags.input.theme.Layout;
import dev.leaftags.input.theme.RowContent;
import dev.leaftags.input.theme.Slot;
import dev.leaftags.input.theme.Theme;
import dev.leaftags.input.theme.Themes;
import dev.leaftags.template.Directives;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;
import org.springframework.validation.FieldError;

/** The label, affixes, help and messages that a theme puts around a control. */
final class Row {
    private static final Map<In, Slot> ATTRIBUTES = new EnumMap<>(
            Map.of(In.ROW, Slot.LABEL, In.HELP, Slot.HELP, In.PREFIX, Slot.PREFIX, In.SUFFIX, Slot.SUFFIX));

    /** The parts that describe the control, in the order in which a screen reader gets them. */
    private static final List<Slot> DESCRIBING = List.of(Slot.PREFIX, Slot.SUFFIX, Slot.HELP);

    private final BoundField field;
    private final Layout layout;
    private final String kind;
    private final boolean group;
    private final @Nullable LongRow around;

    /** Whether there is a whole row, and not only a help or affixes. */
    private final boolean labelled;

    private final Map<Slot, String> texts;
    private @Nullable Map<Slot, Id> ids;
    private @Nullable Id errorsId;

    private Row(BoundField field, String kind, boolean group, @Nullable LongRow around) {
        this.field = field;
        this.kind = kind;
        this.group = group;
        this.around = around;
        this.layout = Themes.row(field.element, field.page, kind, around == null ? null : around.directives);
        this.labelled = around != null || field.element.directives().has(In.ROW);
        this.texts = texts(field.element.directives());
        if (around != null) {
            around.texts.forEach(texts::putIfAbsent);
        }
        if (labelled && !texts.containsKey(Slot.LABEL)) {
            texts.put(Slot.LABEL, field.page.messages.label(field.bean, field.name.name()));
        }
    }

    /** Returns the row of a single control; null if it asks for none. */
    static @Nullable Row of(BoundField field, String type) {
        Directives<In> directives = field.element.directives();
        In asking = directives.has(In.ROW)
                ? In.ROW
                : directives.has(In.HELP)
                        ? In.HELP
                        : directives.has(In.PREFIX) ? In.PREFIX : directives.has(In.SUFFIX) ? In.SUFFIX : null;
        if (asking != null && type.equals("hidden")) {
            throw directives.mistake(asking, "a hidden control shows nothing; remove this");
        }
        LongRow around = LongRow.around(field.element, !type.equals("hidden"));
        return asking != null || around != null ? new Row(field, type, false, around) : null;
    }

    static Row ofGroup(BoundField field, String type) {
        return new Row(field, Theme.groupOf(type), true, LongRow.around(field.element, true));
    }

    /** Returns the parts that an element gives as text. */
    static Map<Slot, String> texts(Directives<In> directives) {
        Map<Slot, String> texts = new EnumMap<>(Slot.class);
        for (In attribute : directives.present()) {
            Slot slot = ATTRIBUTES.get(attribute);
            String text = slot == null ? null : directives.text(attribute);
            if (StringUtils.hasText(text)) {
                texts.put(slot, text);
            }
        }
        return texts;
    }

    Layout layout() {
        return layout;
    }

    boolean isLabelled() {
        return labelled;
    }

    /** Returns whether parts of the row may be rendered after its control. */
    boolean isLong() {
        return around != null;
    }

    /** Returns the label as plain text; null if there is none. */
    @Nullable
    String labelText() {
        String given = around == null ? null : around.markup(Slot.LABEL);
        return given != null ? VisibleText.of(given) : texts.get(Slot.LABEL);
    }

    private @Nullable String markup(Slot slot) {
        String given = around == null ? null : around.markup(slot);
        String text = texts.get(slot);
        return given != null || text == null ? given : field.element.markup().text(text);
    }

    private RowContent.@Nullable Filling filling(Slot slot, String controlId) {
        String markup = markup(slot);
        if (markup == null) {
            return null;
        }
        String name = slot.name().toLowerCase(Locale.ROOT);
        if (!layout.has(slot)) {
            throw field.element.mistake("the theme's row for " + kind + " has no place for a " + name
                    + "; remove that, or give the row an element with data-slot=\"" + name + '"');
        }
        boolean whole = slot != Slot.HELP && around != null && around.isWhole(slot);
        if (whole || (slot != Slot.HELP && layout.hides(slot))) {
            return new RowContent.Filling(markup, null, whole);
        }
        if (ids == null) {
            ids = new EnumMap<>(Slot.class);
        }
        // The boxes of a group share one help.
        String base = group && !field.element.has("id") ? Ids.base(field.scope.name(), field.name.name()) : controlId;
        return new RowContent.Filling(
                markup,
                ids.computeIfAbsent(slot, unused -> field.page.links.ids.unique(base + "-" + name, field.at))
                        .text(),
                false);
    }

    /** Returns the id of the row's own messages; null if it shows none. */
    @Nullable
    Id errorsId() {
        if (labelled && errorsId == null) {
            errorsId = MessagesLink.note(field.at, field.name.name(), field.bean.binding(), null);
        }
        return errorsId;
    }

    /** Returns the ids of the affixes and the help, with spaces between them. */
    String describedBy(String controlId) {
        String all = "";
        for (Slot slot : DESCRIBING) {
            RowContent.Filling part = filling(slot, controlId);
            all = part == null || part.id() == null ? all : (all + " " + part.id()).strip();
        }
        return all;
    }

    /** Returns whether the control itself takes an ARIA attribute. A group of radio buttons is invalid as a whole. */
    boolean controlTakes(String aria) {
        return !labelled || (layout.controlTakes(aria) && !(isRadioGroup() && aria.equals("aria-invalid")));
    }

    private boolean isRadioGroup() {
        return group && !layout.placesAria() && field.element.kind() == In.RADIO;
    }

    /** Gives the control, or a box of a group, what the theme has for it. */
    void style(PendingElement control, boolean invalid) {
        if (labelled || group || texts.containsKey(Slot.PREFIX) || texts.containsKey(Slot.SUFFIX)) {
            control.addWords("class", layout.classes(invalid));
            layout.settings().forEach(control::setIfAbsent);
        }
    }

    /** Returns the markup around the control with the given id, or around the boxes of a group that starts with it. */
    Frame frame(String controlId, boolean required, List<FieldError> errors) {
        RowContent content = new RowContent(
                Objects.toString(markup(Slot.LABEL), ""), group || !labelled ? null : controlId, !errors.isEmpty());
        content.required = required;
        content.help = filling(Slot.HELP, controlId);
        content.prefix = filling(Slot.PREFIX, controlId);
        content.suffix = filling(Slot.SUFFIX, controlId);
        Id ofErrors = errors.isEmpty() ? null : errorsId();
        if (ofErrors != null) {
            content.errors = ErrorOrder.messages(errors, field.page.messages);
            content.errorsId = ofErrors.text();
        }
        if (around != null) {
            content.wrapper = around.attributes;
        }
        if (layout.placesAria() || isRadioGroup()) {
            content.aria = aria(content, controlId);
        }
        return labelled
                ? layout.frame(content, field.element.markup(), field.page.messages)
                : layout.withoutRow(content, field.element.markup(), field.page.messages);
    }

    private Map<String, String> aria(RowContent content, String controlId) {
        Map<String, String> aria = new LinkedHashMap<>();
        String describedBy = (describedBy(controlId) + " " + Objects.toString(content.errorsId, "")).strip();
        if (isRadioGroup()) {
            aria.put("role", "radiogroup");
        } else if (!describedBy.isEmpty()) {
            aria.put("aria-describedby", describedBy);
        }
        if (content.invalid) {
            aria.put("aria-invalid", "true");
        }
        if (content.required) {
            aria.put("aria-required", "true");
        }
        return aria;
    }
}
