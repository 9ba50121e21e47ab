package dev.leaftags.input.control;

import dev.leaftags.input.element.In;
import dev.leaftags.input.link.Id;
import dev.leaftags.input.link.Ids;
import dev.leaftags.input.link.MessagesLink;
import dev.leaftags.input.page.BoundField;
import dev.leaftags.input.page.ErrorOrder;
import dev.leaftags.input.theme.Frame;
import dev.leaftags.input.theme.Layout;
import dev.leaftags.input.theme.RowContent;
import dev.leaftags.input.theme.Theme;
import dev.leaftags.input.theme.Themes;
import dev.leaftags.template.Directives;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;
import org.springframework.validation.FieldError;

/** The label, help and messages that {@code in:row} and {@code in:help} put around a control. */
final class Row {
    private final BoundField field;
    private final Layout layout;
    private final boolean group;
    private final @Nullable String label;
    private final @Nullable String help;
    private @Nullable Id helpId;
    private @Nullable Id errorsId;

    Row(BoundField field, String kind) {
        Directives<In> directives = field.element.directives();
        if (kind.equals("hidden")) {
            throw directives.mistake(
                    directives.has(In.ROW) ? In.ROW : In.HELP, "a hidden control shows nothing; remove this");
        }
        this.field = field;
        this.layout = Themes.of(field.element, field.page).row(kind);
        this.group = kind.equals(Theme.GROUP);
        String written = directives.text(In.ROW);
        this.label = !directives.has(In.ROW) || StringUtils.hasText(written)
                ? written
                : field.page.messages.label(field.bean, field.name.name());
        String explanation = directives.text(In.HELP);
        this.help = StringUtils.hasText(explanation) ? explanation : null;
    }

    /** Returns the row of a single control; null if it asks for none. */
    static @Nullable Row of(BoundField field, String kind) {
        Directives<In> directives = field.element.directives();
        return directives.has(In.ROW) || directives.has(In.HELP) ? new Row(field, kind) : null;
    }

    Layout layout() {
        return layout;
    }

    /** Returns the label; null if there is only a help. */
    @Nullable
    String label() {
        return label;
    }

    /** Returns the id of the help, if there is one. The boxes of a group share it. */
    @Nullable
    Id helpId(String controlId) {
        if (help != null && helpId == null) {
            String base =
                    group && !field.element.has("id") ? Ids.base(field.scope.name(), field.name.name()) : controlId;
            helpId = field.page.links.ids.unique(base + "-help", field.at);
        }
        return helpId;
    }

    /** Returns the id of the row's own messages; null if it shows none. */
    @Nullable
    Id errorsId() {
        if (label != null && errorsId == null) {
            errorsId = MessagesLink.note(field.at, field.name.name(), field.bean.binding(), null);
        }
        return errorsId;
    }

    /** Returns the theme's classes for the control, or for each box of a group. */
    String controlClasses(boolean invalid) {
        return group ? layout.option().classes(invalid) : label == null ? "" : layout.classes(invalid);
    }

    /** Returns the markup around the control with the given id, or around the boxes of a group. */
    Frame frame(@Nullable String controlId, boolean required, List<FieldError> errors) {
        Id ofHelp = helpId(field.name.name());
        Id ofErrors = errors.isEmpty() ? null : errorsId();
        RowContent content = new RowContent(
                Objects.toString(label, ""),
                controlId,
                required,
                help,
                ofHelp == null ? "" : ofHelp.text(),
                ofErrors == null ? List.of() : ErrorOrder.messages(errors, field.page.messages),
                ofErrors == null ? null : ofErrors.text(),
                !errors.isEmpty());
        return label == null
                ? layout.help(content, field.element.markup())
                : layout.frame(content, field.element.markup());
    }
}
