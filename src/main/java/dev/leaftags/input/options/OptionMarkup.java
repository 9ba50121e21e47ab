package dev.leaftags.input.options;

import dev.leaftags.input.page.BoundField;
import dev.leaftags.quote.Markup;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes generated options as one piece of markup. */
public final class OptionMarkup {
    private static final int TYPICAL_LENGTH = 48;

    private OptionMarkup() {}

    /** Keeps the order, except that a group stands where its first option did and gathers the others. */
    public static String write(BoundField field, List<Option> options, Choice choice) {
        Map<String, List<Option>> groups = new HashMap<>();
        for (Option option : options) {
            if (option.group() != null) {
                groups.computeIfAbsent(option.group(), unused -> new ArrayList<>())
                        .add(option);
            }
        }
        StringBuilder out = new StringBuilder(options.size() * TYPICAL_LENGTH);
        for (Option option : options) {
            String group = option.group();
            if (group == null) {
                write(field, option, choice, out);
                continue;
            }
            List<Option> members = groups.remove(group);
            if (members != null) {
                out.append("<optgroup label=\"")
                        .append(field.element.markup().attribute(group))
                        .append("\">");
                members.forEach(member -> write(field, member, choice, out));
                out.append("</optgroup>");
            }
        }
        return out.toString();
    }

    private static void write(BoundField field, Option option, Choice choice, StringBuilder out) {
        Markup markup = field.element.markup();
        out.append("<option value=\"")
                .append(markup.attribute(field.submitted(option.value(), "option")))
                // A browser does not submit a disabled option, so the chosen one stays enabled.
                .append(
                        choice.includes(option.value())
                                ? "\" selected=\"selected\">"
                                : option.disabled() ? "\" disabled=\"disabled\">" : "\">")
                .append(markup.text(option.label()))
                .append("</option>");
    }

    /** Returns the suggestions of a text control, which a browser copies into it as they are. */
    public static String datalist(String id, List<Option> options, Markup markup) {
        StringBuilder out = new StringBuilder("<datalist id=\"")
                .append(markup.attribute(id))
                .append("\">");
        for (Option option : options) {
            out.append("<option value=\"")
                    .append(markup.attribute(option.value()))
                    .append(option.disabled() ? "\" disabled=\"disabled\">" : "\">")
                    .append(option.label().equals(option.value()) ? "" : markup.text(option.label()))
                    .append("</option>");
        }
        return out.append("</datalist>").toString();
    }
}
