package dev.leaftags.input.theme;

import dev.leaftags.support.Spelling;
import dev.leaftags.template.Tags;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.thymeleaf.exceptions.TemplateProcessingException;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.model.ITemplateEvent;

/** Reads a theme's file, and refuses one that would lose a label, a help or a message. */
final class ThemeReader {
    private static final List<String> KINDS = List.of(
            "text",
            "checkbox",
            Theme.GROUP,
            Theme.FIELDSET,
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

    private ThemeReader(PartReader parts) {
        this.parts = parts;
    }

    static Theme read(String name, IModel file) {
        Map<String, List<ThemeRow>> rows = new HashMap<>();
        String parent = null;
        int at = 0;
        while (at < file.size()) {
            int end = at + 1;
            if (file.get(at) instanceof IProcessableElementTag tag) {
                parent = parent != null ? parent : tag.getAttributeValue(PartReader.EXTENDS);
                if (tag.hasAttribute(PartReader.ROW)) {
                    end = endOfElement(file, at);
                    addRow(name, IntStream.range(at, end).mapToObj(file::get).toList(), rows);
                }
            }
            at = end;
        }
        return new Theme(rows, parent == null ? null : parent.strip());
    }

    private static int endOfElement(IModel file, int start) {
        int at = start;
        int depth = 0;
        do {
            depth += Tags.changeOfDepth(file.get(at++));
        } while (depth > 0 && at < file.size());
        return at;
    }

    /** Throws unless a theme, with all that it extends, has a row for every kind. */
    static Theme requireComplete(String name, Theme theme) {
        for (String kind : List.of("text", "checkbox", "radio-group", "checkbox-group", Theme.SUMMARY)) {
            if (theme.usualRow(kind) == null) {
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

    private static void addRow(String theme, List<ITemplateEvent> events, Map<String, List<ThemeRow>> rows) {
        IProcessableElementTag tag = (IProcessableElementTag) events.get(0);
        PartReader parts = new PartReader(theme, events, List.of());
        Part.Element root = parts.row();
        String[] kinds = Objects.toString(tag.getAttributeValue(PartReader.ROW), "")
                .strip()
                .split("\\s+", -1);
        for (String kind : kinds) {
            if (!KINDS.contains(kind)) {
                throw parts.broken(tag, "there is no kind of row \"" + kind + "\"; " + Spelling.offer(kind, KINDS));
            }
            new ThemeReader(parts).check(kind, root);
        }
        ThemeRow row = new ThemeRow(theme, events, PartReader.words(tag.getAttributeValue(PartReader.LOOK)));
        for (String kind : kinds) {
            List<ThemeRow> ofKind = rows.computeIfAbsent(kind, unused -> new ArrayList<>());
            if (ofKind.stream().anyMatch(other -> other.neededLooks.equals(row.neededLooks))) {
                throw parts.broken(
                        tag, "the row for " + kind + " stands twice; remove one, or give it a " + PartReader.LOOK);
            }
            ofKind.add(row);
            ofKind.sort(Comparator.comparingInt(other -> -other.neededLooks.size()));
        }
    }

    private void check(String kind, Part.Element root) {
        if (kind.equals(Theme.SUMMARY)) {
            require(require(root, Slot.OPTION, ""), Slot.LABEL, "a");
            return;
        }
        boolean group = kind.endsWith(Theme.GROUP) || kind.equals(Theme.FIELDSET);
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
