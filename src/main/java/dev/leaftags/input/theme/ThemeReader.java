package dev.leaftags.input.theme;

import dev.leaftags.quote.Markup;
import dev.leaftags.template.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.thymeleaf.exceptions.TemplateProcessingException;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.ICloseElementTag;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.IOpenElementTag;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.model.ITemplateEvent;
import org.thymeleaf.model.IText;

/** Reads a theme's file, and refuses one that would lose a label, a help or a message. */
final class ThemeReader {
    private static final String ROW = "data-row";
    private static final String SLOT = "data-slot";
    private static final String INVALID = "data-invalid-class";
    private static final List<String> NEEDED = List.of("text", "checkbox", Theme.GROUP, Theme.SUMMARY);
    private static final List<String> OTHERS = List.of(
            "radio",
            "select",
            "textarea",
            "password",
            "file",
            "email",
            "search",
            "tel",
            "url",
            "number",
            "range",
            "color",
            "date",
            "time",
            "datetime-local",
            "month",
            "week");

    private final String name;
    private final IModel file;
    private final IdentityHashMap<Part, IProcessableElementTag> places = new IdentityHashMap<>();
    private int at;

    private ThemeReader(String name, IModel file) {
        this.name = name;
        this.file = file;
    }

    static Theme read(String name, IModel file) {
        ThemeReader reader = new ThemeReader(name, file);
        Map<String, Layout> rows = new HashMap<>();
        while (reader.at < file.size()) {
            if (file.get(reader.at++) instanceof IProcessableElementTag tag && tag.hasAttribute(ROW)) {
                reader.addRow(tag, rows);
            }
        }
        for (String kind : NEEDED) {
            if (!rows.containsKey(kind)) {
                throw new TemplateProcessingException(
                        "The theme has no row for " + kind + "; add an element with " + ROW + "=\"" + kind + '"',
                        name,
                        1,
                        1);
            }
        }
        return new Theme(rows);
    }

    private void addRow(IProcessableElementTag tag, Map<String, Layout> rows) {
        Part root = element(tag);
        for (String kind :
                Objects.toString(tag.getAttributeValue(ROW), "").strip().split("\\s+", -1)) {
            if (!NEEDED.contains(kind) && !OTHERS.contains(kind)) {
                throw broken(
                        tag,
                        "there is no kind of row \"" + kind + "\"; "
                                + Spelling.offer(
                                        kind,
                                        Stream.concat(NEEDED.stream(), OTHERS.stream())
                                                .toList()));
            }
            check(kind, root);
            if (rows.put(kind, new Layout(root)) != null) {
                throw broken(tag, "the row for " + kind + " stands twice; remove one");
            }
        }
    }

    private void check(String kind, Part root) {
        if (kind.equals(Theme.SUMMARY)) {
            require(require(root, Slot.OPTION, ""), Slot.LABEL, "a");
            return;
        }
        boolean group = kind.equals(Theme.GROUP);
        require(root, Slot.LABEL, group ? "legend" : "label");
        Part box = group ? require(root, Slot.OPTION, "") : root;
        require(box, Slot.CONTROL, "");
        require(box, Slot.LABEL, "label");
        require(root, Slot.HELP, "");
        require(root, Slot.ERRORS, "");
    }

    private Part require(Part within, Slot slot, String element) {
        Part found = within.find(slot);
        String wanted = SLOT + "=\"" + slot.name().toLowerCase(Locale.ROOT) + '"';
        if (found == null) {
            throw broken(
                    Objects.requireNonNull(places.get(within)),
                    "it lacks an element with " + wanted + "; add one inside");
        }
        if ((!element.isEmpty() && !found.name().equals(element))
                || (slot != Slot.CONTROL && found.children() == null)) {
            throw broken(
                    Objects.requireNonNull(places.get(found)),
                    wanted + " belongs on " + (element.isEmpty() ? "an element with a body" : "<" + element + ">")
                            + "; move it there");
        }
        return found;
    }

    private Part element(IProcessableElementTag tag) {
        Slot slot = slot(tag);
        StringBuilder start = new StringBuilder("<").append(tag.getElementCompleteName());
        for (IAttribute attribute : tag.getAllAttributes()) {
            String written = attribute.getAttributeCompleteName().toLowerCase(Locale.ROOT);
            if (written.matches("(th|in):.*|data-th-.*") || (written.equals("id") && slot == Slot.NONE)) {
                throw broken(
                        tag,
                        written
                                + " cannot work in a theme, which is plain HTML that is repeated for each field; remove it");
            }
            if (!List.of(ROW, SLOT, INVALID, "class", "id", "for", "href").contains(written)
                    || (written.equals("href") && slot == Slot.NONE)) {
                start.append(' ')
                        .append(written)
                        .append("=\"")
                        .append(Objects.toString(attribute.getValue(), "").replace("\"", "&quot;"))
                        .append('"');
            }
        }
        String classes = Markup.HTML
                .unescape(Objects.toString(tag.getAttributeValue("class"), ""))
                .strip();
        String invalid =
                (classes + " " + Markup.HTML.unescape(Objects.toString(tag.getAttributeValue(INVALID), ""))).strip();
        Part part = new Part(
                tag.getElementCompleteName().toLowerCase(Locale.ROOT),
                slot,
                start + classAttribute(classes),
                start + classAttribute(invalid),
                classes,
                invalid,
                tag instanceof IOpenElementTag ? children(slot) : null);
        places.put(part, tag);
        return part;
    }

    private static String classAttribute(String classes) {
        return classes.isEmpty() ? "" : " class=\"" + Markup.HTML.attribute(classes) + '"';
    }

    private Slot slot(IProcessableElementTag tag) {
        String written = tag.getAttributeValue(SLOT);
        List<String> known = Stream.of(Slot.values())
                .skip(1)
                .map(slot -> slot.name().toLowerCase(Locale.ROOT))
                .toList();
        if (written != null && !known.contains(written)) {
            throw broken(tag, "there is no slot \"" + written + "\"; use one of " + String.join(", ", known));
        }
        return written == null ? Slot.NONE : Slot.valueOf(written.toUpperCase(Locale.ROOT));
    }

    /** In a label, a help or messages, the first text stands for the content. */
    private List<Part> children(Slot slot) {
        boolean filled = slot == Slot.LABEL || slot == Slot.HELP || slot == Slot.ERRORS;
        List<Part> children = new ArrayList<>();
        while (at < file.size()) {
            ITemplateEvent event = file.get(at++);
            if (event instanceof ICloseElementTag end && !end.isUnmatched()) {
                break;
            } else if (event instanceof IProcessableElementTag tag) {
                Part child = element(tag);
                // A list of messages gets items of its own.
                if (slot != Slot.ERRORS || !child.name().equals("li")) {
                    children.add(child);
                }
            } else if (event instanceof IText text) {
                addText(text.getText(), filled, children);
            }
        }
        if (filled && !children.contains(Part.CONTENT)) {
            children.add(0, Part.CONTENT);
        }
        return List.copyOf(children);
    }

    private static void addText(String text, boolean filled, List<Part> children) {
        if (!filled) {
            children.add(Part.text(text.replaceAll("\\s+", " ")));
        } else if (!text.isBlank() && !children.contains(Part.CONTENT)) {
            children.add(Part.CONTENT);
        }
    }

    private TemplateProcessingException broken(IProcessableElementTag tag, String problem) {
        return new TemplateProcessingException(
                "<" + tag.getElementCompleteName() + "> in a theme: " + problem, name, tag.getLine(), tag.getCol());
    }
}
