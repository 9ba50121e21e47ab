package dev.leaftags.input.theme;

import dev.leaftags.template.Spelling;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.thymeleaf.exceptions.TemplateProcessingException;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.IProcessableElementTag;

/** Reads a theme's file, and refuses one that would lose a label, a help or a message. */
final class ThemeReader {
    private static final List<String> KINDS = List.of(
            "text",
            "checkbox",
            Theme.GROUP,
            Theme.SUMMARY,
            "radio-group",
            "checkbox-group",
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

    private final PartReader parts;
    private final Map<String, Map<String, Layout>> rows = new HashMap<>();

    private ThemeReader(PartReader parts) {
        this.parts = parts;
    }

    static Theme read(String name, IModel file) {
        ThemeReader reader = new ThemeReader(new PartReader(name, file));
        String parent = null;
        for (IProcessableElementTag tag = reader.parts.nextTag(); tag != null; tag = reader.parts.nextTag()) {
            parent = parent != null ? parent : tag.getAttributeValue(PartReader.EXTENDS);
            if (tag.hasAttribute(PartReader.ROW)) {
                reader.addRow(tag);
            }
        }
        return new Theme(reader.rows, parent == null ? null : parent.strip());
    }

    /** Throws unless a theme, with all that it extends, has a row for every kind. */
    static Theme requireComplete(String name, Theme theme) {
        for (String kind : List.of("text", "checkbox", "radio-group", "checkbox-group", Theme.SUMMARY)) {
            if (theme.row(kind, Theme.USUAL) == null) {
                String general = kind.endsWith(Theme.GROUP) ? Theme.GROUP : kind;
                throw new TemplateProcessingException(
                        "The theme has no row for " + general + "; add an element with " + PartReader.ROW + "=\""
                                + general + "\", or take the missing rows from another theme by " + PartReader.EXTENDS,
                        name,
                        1,
                        1);
            }
        }
        return theme;
    }

    private void addRow(IProcessableElementTag tag) {
        Part.Element root = parts.element(tag);
        String look = Objects.toString(tag.getAttributeValue(PartReader.LOOK), Theme.USUAL)
                .strip();
        for (String kind : Objects.toString(tag.getAttributeValue(PartReader.ROW), "")
                .strip()
                .split("\\s+", -1)) {
            if (!KINDS.contains(kind)) {
                throw parts.broken(tag, "there is no kind of row \"" + kind + "\"; " + Spelling.offer(kind, KINDS));
            }
            check(kind, root);
            if (rows.computeIfAbsent(kind, unused -> new HashMap<>()).put(look, new Layout(root)) != null) {
                throw parts.broken(
                        tag, "the row for " + kind + " stands twice; remove one, or give it a " + PartReader.LOOK);
            }
        }
    }

    private void check(String kind, Part.Element root) {
        if (kind.equals(Theme.SUMMARY)) {
            require(require(root, Slot.OPTION, ""), Slot.LABEL, "a");
            return;
        }
        boolean group = kind.endsWith(Theme.GROUP);
        require(root, Slot.LABEL, group ? "legend" : "label");
        Part.Element box = group ? require(root, Slot.OPTION, "") : root;
        require(box, Slot.CONTROL, "");
        require(box, Slot.LABEL, "label");
        require(root, Slot.HELP, "");
        require(root, Slot.ERRORS, "");
        for (boolean affix : List.of(false, true)) {
            requireShown(root, List.of(Slot.LABEL, Slot.HELP), false, affix);
            requireShown(root, List.of(Slot.LABEL, Slot.HELP, Slot.ERRORS), true, affix);
        }
    }

    private void requireShown(Part.Element root, List<Slot> slots, boolean invalid, boolean affix) {
        for (Slot slot : slots) {
            if (!shows(root, slot, invalid, affix)) {
                throw parts.broken(
                        root,
                        "data-when would at times hide the " + slot.name().toLowerCase(Locale.ROOT)
                                + "; move that part out of it");
            }
        }
    }

    private static boolean shows(Part part, Slot slot, boolean invalid, boolean affix) {
        if (!(part instanceof Part.Element element) || element.children() == null) {
            return false;
        }
        boolean there = element.when().holds(invalid, affix);
        return (there && element.slot() == slot)
                || ((there || element.surroundsControl())
                        && element.children().stream().anyMatch(child -> shows(child, slot, invalid, affix)));
    }

    private Part.Element require(Part.Element within, Slot slot, String element) {
        Part.Element found = within.find(slot);
        String wanted = PartReader.SLOT + "=\"" + slot.name().toLowerCase(Locale.ROOT) + '"';
        if (found == null) {
            throw parts.broken(within, "it lacks an element with " + wanted + "; add one inside");
        }
        if ((!element.isEmpty() && !found.name().equals(element))
                || (slot != Slot.CONTROL && found.children() == null)) {
            throw parts.broken(
                    found,
                    wanted + " belongs on " + (element.isEmpty() ? "an element with a body" : "<" + element + ">")
                            + "; move it there");
        }
        return found;
    }
}
