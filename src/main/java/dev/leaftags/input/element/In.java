package dev.leaftags.input.element;

import static dev.leaftags.template.Declaration.action;
import static dev.leaftags.template.Declaration.option;

import dev.leaftags.template.Declaration;
import dev.leaftags.template.Declared;
import dev.leaftags.template.Tags;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.model.IProcessableElementTag;

/** The attributes of the input dialect. */
public enum In implements Declared {
    FORM(action("form", "Gives the controls inside a bean and shared settings; on a form, adds the CSRF token.")),
    FIELD(action(
                    "field",
                    "Binds a control to a bean's property, as th:field does. Beside in:row on any other element, names the field that its controls make up.")
            .on("input", "select", "textarea", "option")),
    TEXT(action("text", "A text-like input that keeps the value of the named field.")
            .on("input")),
    HIDDEN(action("hidden", "A hidden input that keeps the value of the named field.")
            .on("input")),
    PASSWORD(action("password", "A password input, which never shows a value.").on("input")),
    TEXTAREA(action("textarea", "A textarea that keeps the value of the named field.")
            .on("textarea")),
    RADIO(action("radio", "A radio button, checked when its value is the field's.")
            .on("input")),
    CHECKBOX(action("checkbox", "A checkbox, checked when its value is among the field's.")
            .on("input")),
    SELECT(action("select", "A select whose options are chosen by the field's values.")
            .on("select")),
    LABEL(action(
                    "label",
                    "Points a label at the control of the named field; on a legend, names that field in the summary.")
            .on("label", "legend")),
    ERRORS(action("errors", "Shows a field's messages, or those of * or global; left out if there are none.")),

    SUMMARY(action("summary", "Lists all errors, each as a link to its control; left out if there are none.")),
    THEME(action(
            "theme",
            "The theme of the rows in and inside this element: plain, bootstrap, govuk, or a template's name.")),
    EACH(
            action(
                    "each",
                    "Repeats the element for each item of a list, an array or a map of the bean. Names inside start at the item.")),
    NEW_ITEM(action(
            "new-item",
            "Renders the element once for an item that does not exist yet, with an index for a script to replace.")),
    LOOK(action("look", "The looks of this row, or of the rows inside this element, such as floating or inline.")),
    MESSAGES(
            action("messages", "Whether each row in and inside this element shows all its messages, or only the first.")
                    .oneOf("all", "first")),
    ROW(action(
            "row",
            "Gives a control, or the controls inside the element, a label, help and errors. The value is the label.")),
    SLOT(action("slot", "Gives a part of the row around it as markup.").oneOf("label", "help", "prefix", "suffix")),
    HELP(option("help", Hosts.ROWS, "A text that explains the control.")),
    PREFIX(option("prefix", Hosts.ROWS, "A text that is joined to the start of the control.")),
    SUFFIX(option("suffix", Hosts.ROWS, "A text that is joined to the end of the control.")),
    BEAN(option(
            "bean",
            Hosts.CONTROLS + " errors summary",
            "The bean of this element, by name or expression; empty for none.")),
    DEFAULT(option("default", Hosts.VALUED, "The value when neither bean nor request has one.")),
    DEFAULTS(option("defaults", Hosts.VALUED, "Further default values, as an array or a collection.")),
    PREFER(option(
                    "prefer",
                    "form " + Hosts.VALUED,
                    "Which of bean and request is asked first, or that only the bean is.")
            .oneOf("bean", "request", "bean-only")),
    NAME(option("name", "form", "Names a form, so that it knows its own submission and prefixes its ids.")),
    ERROR_CLASS(option(
            "error-class",
            "form " + Hosts.CONTROLS + " label errors",
            "The class that the element gets when its field has errors.")),
    CONSTRAINTS(option("constraints", "form " + Hosts.CONTROLS, "Writes Bean Validation's rules as HTML attributes.")
            .flag()),
    GROUPS(option(
            "groups", "form " + Hosts.CONTROLS, "The validation groups for the constraints, by simple or full name.")),
    OPTIONS(
            option(
                    "options",
                    Hosts.LISTS,
                    "Generates options, boxes or a datalist from a map, a collection or an array; without a value, from an enum or a boolean.")),
    OPTION_VALUE(option("option-value", Hosts.LISTS, "The property of each item that is submitted.")
            .needing("options")),
    OPTION_LABEL(option("option-label", Hosts.LISTS, "The property of each item that is shown.")
            .needing("options")),
    OPTION_GROUP(option("option-group", "select field", "The property of each item that names its optgroup.")
            .needing("options")),
    OPTION_DISABLED(option("option-disabled", Hosts.LISTS, "The property of each item that disables it.")
            .needing("options")),
    OPTION_HELP(option("option-help", "radio checkbox field", "The property of each item that is the hint of its box.")
            .needing("options")),
    UNLISTED(
            option("unlisted", "select radio checkbox field", "Whether a value that is not among the options gets one.")
                    .oneOf("keep", "drop")),
    ATTRIBUTES(
            option("attributes", "form " + Hosts.CONTROLS, "Extra attributes as a map; a null value repeats the key.")),
    ATTRIBUTES_TEXT(
            option("attributes-text", "form " + Hosts.CONTROLS, "Extra attributes as text, which may have holes."));

    @SuppressWarnings("ImmutableEnumChecker") // Its lists are immutable.
    private final Declaration declaration;

    In(Declaration declaration) {
        this.declaration = declaration;
    }

    @Override
    public Declaration declaration() {
        return declaration;
    }

    @Override
    public Optional<String> standardName() {
        return this == ERROR_CLASS ? Optional.of("errorclass") : Optional.empty();
    }

    @Override
    public boolean mayStandAnywhere(Set<? extends Declared> neighbours) {
        return this == FIELD && neighbours.contains(ROW);
    }

    /** Returns the action that serves this one on an element, which for {@code in:field} depends on the element. */
    public In kindOn(IProcessableElementTag tag, @Nullable String type) {
        if (this != FIELD) {
            return this;
        }
        String element = Tags.nameOf(tag);
        if (!element.equals("input")) {
            return switch (element) {
                case "select" -> SELECT;
                case "option" -> FIELD;
                case "textarea" -> TEXTAREA;
                default -> ROW;
            };
        }
        return switch (type == null || type.equals("text")
                ? "text"
                : type.strip().toLowerCase(Locale.ROOT)) {
            case "checkbox" -> CHECKBOX;
            case "radio" -> RADIO;
            case "hidden" -> HIDDEN;
            case "password" -> PASSWORD;
            default -> TEXT;
        };
    }

    /** Returns whether this attribute's value is the name of a field. */
    public boolean namesAField() {
        return this == FIELD || this == LABEL || this == ERRORS || isControl();
    }

    public boolean isBox() {
        return this == RADIO || this == CHECKBOX;
    }

    public boolean isControl() {
        return isLabelable() || this == HIDDEN;
    }

    /** Returns whether a label can point at this action's element. */
    public boolean isLabelable() {
        return isBox() || this == TEXT || this == PASSWORD || this == TEXTAREA || this == SELECT;
    }

    private static final class Hosts {
        static final String LISTS = "select radio checkbox text field";
        static final String ROWS = "text password textarea radio checkbox select field row";
        static final String VALUED = "text hidden textarea radio checkbox select field";
        static final String CONTROLS = VALUED + " password";
    }
}
