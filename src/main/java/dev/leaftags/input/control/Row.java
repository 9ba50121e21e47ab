package dev.leaftags.input.control;

import dev.leaftags.input.element.In;
import dev.leaftags.input.element.PendingElement;
import dev.leaftags.input.link.Id;
import dev.leaftags.input.link.MessagesLink;
import dev.leaftags.input.options.Option;
import dev.leaftags.input.page.BoundField;
import dev.leaftags.input.page.ErrorOrder;
import dev.leaftags.input.page.ShownMessages;
import dev.leaftags.input.theme.Frame;
import dev.leaftags.input.theme.Layout;
import dev.leaftags.input.theme.RowContent;
import dev.leaftags.input.theme.RowStyle;
import dev.leaftags.input.theme.Slot;
import dev.leaftags.input.theme.Theme;
import dev.leaftags.input.theme.Themes;
import dev.leaftags.template.Directives;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;
import org.springframework.validation.FieldError;

/** What a theme puts around one control: a whole row, one option of a {@link GroupRow}, or only a help and affixes. */
final class Row {
    static final String OPTION = "option";

    /** The attributes that ask for a row or for a part of one. */
    private static final List<In> ASKING = List.of(In.ROW, In.HELP, In.PREFIX, In.SUFFIX);

    final RowParts parts;

    /** The row that shows this control's messages, if it is an option. */
    final @Nullable GroupRow group;

    private final BoundField field;

    /** Whether the control has a label of its own from the theme. */
    private final boolean labelled;

    /** The layout that gives the control its classes; null if it gets none. */
    private final @Nullable Layout styling;

    private @Nullable Id errorsId;

    private Row(
            BoundField field, RowParts parts, boolean labelled, @Nullable Layout styling, @Nullable GroupRow group) {
        this.field = field;
        this.parts = parts;
        this.labelled = labelled;
        this.styling = styling;
        this.group = group;
    }

    /** Returns the row of a single control; null if it asks for none, and stands in none. */
    static @Nullable Row of(BoundField field, String type) {
        Directives<In> directives = field.element.directives();
        In asking = firstAsking(directives);
        if (type.equals("hidden")) {
            if (asking != null) {
                throw directives.mistake(asking, "a hidden control shows nothing; remove this");
            }
            LongRow.noteHiddenControl(field.element);
            return null;
        }
        LongRow.Seat seat = LongRow.seat(field, false);
        return asking == null && seat.wrapper() == null && seat.group() == null
                ? null
                : of(field, type, seat.wrapper(), seat.group());
    }

    private static Row of(BoundField field, String type, @Nullable LongRow wrapper, @Nullable GroupRow group) {
        Directives<In> directives = field.element.directives();
        boolean labelled = wrapper != null || directives.has(In.ROW);
        RowStyle style = style(field, wrapper);
        boolean option = labelled && group != null;
        Layout layout = group != null && labelled ? optionLayout(field, type, style, group) : style.layout(type);
        RowParts parts = new RowParts(
                field.element, field.at, option ? OPTION : type, layout, RowPart.writtenOn(directives), wrapper);
        if (labelled) {
            parts.labelByDefault(
                    () -> option ? Box.labelOfOption(field) : field.page.messages.label(field.bean, field.name.name()));
        }
        if (option && !field.element.kind().isBox() && !looksLikeText(style, type)) {
            // A fieldset's option has the classes of a text input, which do not suit a select or a file control.
            return new Row(field, parts, true, style.usual(type), group);
        }
        boolean hasOnlyHelp = !labelled && group == null && !parts.hasAffix();
        return new Row(field, parts, labelled, hasOnlyHelp ? null : layout, group);
    }

    private static boolean looksLikeText(RowStyle style, String type) {
        return style.usual(type).looksLike(style.usual(Theme.TEXT));
    }

    private static @Nullable In firstAsking(Directives<In> directives) {
        for (int i = 0; i < ASKING.size(); i++) {
            if (directives.has(ASKING.get(i))) {
                return ASKING.get(i);
            }
        }
        return null;
    }

    /** A box always looks as it does in a group of its own kind. */
    static Layout optionLayout(BoundField field, String type, RowStyle style, GroupRow group) {
        return style.option(field.element.kind().isBox() ? Theme.groupOf(type) : group.kind, group.style);
    }

    static Row ofGenerated(BoundField field, Option option, Layout layout, GroupRow group) {
        List<RowPart> texts = new ArrayList<>(2);
        texts.add(RowPart.ofText(Slot.LABEL, option.label(), field.element.markup()));
        if (StringUtils.hasText(option.help())) {
            texts.add(RowPart.ofText(Slot.HELP, option.help(), field.element.markup()));
        }
        return new Row(field, new RowParts(field.element, field.at, OPTION, layout, texts, null), true, layout, group);
    }

    static RowStyle style(BoundField field, @Nullable LongRow wrapper) {
        RowStyle own = Themes.style(field.element, field.page);
        return wrapper == null ? own : own.within(wrapper.style);
    }

    /** The {@code in:messages} of a wrapper holds for its options. Only a control without a row of its own can overrule it. */
    static @Nullable Boolean firstMessageOnly(Directives<In> control, @Nullable LongRow wrapper) {
        boolean saysItself = control.has(In.MESSAGES) && !control.has(In.ROW);
        return (wrapper == null || saysItself) ? ShownMessages.firstOnly(control) : wrapper.firstMessageOnly;
    }

    /** Returns whether a row shows the control's messages, and gives it a label for the summary. */
    boolean showsMessages() {
        return group != null ? group.labelled : labelled;
    }

    String labelInSummary() {
        return (group != null ? group.parts : parts).labelText();
    }

    /** Returns whether parts that describe the control may be rendered after it. */
    boolean isLong() {
        return parts.wrapper != null || (group != null && group.parts.wrapper != null);
    }

    /** Returns the id of the messages that a row shows for the control; null if none does. */
    @Nullable
    Id errorsId() {
        if (errorsId == null && showsMessages()) {
            errorsId = group != null
                    ? group.errorsId()
                    : MessagesLink.note(field.at, field.name.name(), field.bean.binding(), null);
        }
        return errorsId;
    }

    /** Returns the ids of the parts that the control itself is described by, with spaces between them. */
    String describedBy(String controlId) {
        boolean takes = controlTakes("aria-describedby");
        if (group != null) {
            return RowParts.join(takes ? group.describedBy() : "", parts.describedBy(controlId));
        }
        return takes ? parts.describedBy(controlId) : "";
    }

    /** Returns whether the control itself takes an ARIA attribute of its field. */
    boolean controlTakes(String aria) {
        return group != null ? group.optionsTake(aria) : !labelled || parts.layout.controlTakes(aria);
    }

    /** Gives the control what the theme has for it. */
    void style(PendingElement control, boolean invalid) {
        if (styling != null) {
            control.addWords("class", styling.classes(invalid));
            styling.settings().forEach(control::setIfAbsent);
        }
    }

    /** Returns the markup around the control with the given id. */
    Frame frame(String controlId, boolean required, List<FieldError> errors, @Nullable Boolean firstMessageOnly) {
        RowContent content = parts.content(controlId, labelled ? controlId : null, !errors.isEmpty());
        content.box = field.element.kind().isBox();
        content.required = required && !(group != null && content.box);
        Id ofErrors = errors.isEmpty() || group != null ? null : errorsId();
        if (ofErrors != null) {
            content.errors = ShownMessages.limit(ErrorOrder.messages(errors, field.page.messages), firstMessageOnly);
            content.errorsId = ofErrors.text();
        }
        if (group == null && parts.layout.placesAria()) {
            content.aria = parts.aria(content, controlId);
        }
        return labelled
                ? parts.layout.frame(content, field.element.markup(), field.page.messages)
                : parts.layout.withoutRow(content, field.element.markup(), field.page.messages);
    }
}
