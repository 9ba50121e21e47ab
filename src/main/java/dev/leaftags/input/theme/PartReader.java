package dev.leaftags.input.theme;

import dev.leaftags.quote.Markup;
import dev.leaftags.support.Spelling;
import dev.leaftags.template.Tags;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;
import org.thymeleaf.exceptions.TemplateProcessingException;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.IOpenElementTag;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.model.ITemplateEvent;
import org.thymeleaf.model.IText;

/** Reads one row of a theme's file as parts, as it is in some looks. */
final class PartReader {
    static final String ROW = "data-row";
    static final String LOOK = "data-look";
    static final String EXTENDS = "data-extends";
    static final String SLOT = "data-slot";
    private static final String WHEN = "data-when";
    private static final String VALID = "data-valid-class";
    private static final String INVALID = "data-invalid-class";
    private static final String ARIA = "data-aria";
    private static final String MESSAGE = "data-message";
    private static final String SET = "data-set-";
    private static final List<String> UNWRITTEN =
            List.of(ROW, LOOK, EXTENDS, SLOT, WHEN, VALID, INVALID, ARIA, MESSAGE, "id", "for");
    private static final List<String> ARIA_NAMES = List.of("aria-describedby", "aria-invalid", "aria-required");
    private static final List<String> STATES = keywords(Part.Condition.values());
    private static final List<String> SLOTS = keywords(Slot.values());

    /** The looks that the elements read so far depend on. */
    final Set<String> mentionedLooks = new HashSet<>();

    private final String theme;
    private final Iterator<ITemplateEvent> events;
    private final List<String> looks;

    /** The tag of each element, by its start, which stays the same when its children change. */
    private final IdentityHashMap<Part.Start, IProcessableElementTag> places = new IdentityHashMap<>();

    /**
     * What one tag's attributes give.
     *
     * @param written the attributes of the element itself, as markup
     * @param settings those for the template's own element, as plain text
     */
    private record Attributes(List<String> classes, Map<String, String> written, Map<String, String> settings) {}

    PartReader(String theme, List<ITemplateEvent> row, List<String> looks) {
        this.theme = theme;
        this.events = row.iterator();
        this.looks = looks;
    }

    Part.Element row() {
        return element((IProcessableElementTag) events.next());
    }

    private Part.Element element(IProcessableElementTag tag) {
        Slot slot = slotOf(tag);
        Attributes attributes = attributes(tag, slot);
        String when = Objects.toString(tag.getAttributeValue(WHEN), "");
        boolean namesState = STATES.contains(when);
        boolean hasTags = namesState || !tag.hasAttribute(WHEN) || isIn(lookOfTags(tag, slot));
        Part.Element element = new Part.Element(
                tag.getElementCompleteName().toLowerCase(Locale.ROOT),
                slot,
                namesState ? Part.Condition.valueOf(when.toUpperCase(Locale.ROOT)) : Part.Condition.ALWAYS,
                hasTags,
                start(tag, VALID, attributes),
                start(tag, INVALID, attributes),
                attributes.written,
                attributes.settings,
                aria(tag),
                tag.getAttributeValue(MESSAGE),
                tag instanceof IOpenElementTag ? children(hasTags) : null);
        places.put(element.valid(), tag);
        return slot.isFilled() && element.children() != null ? Placeholders.replace(element) : element;
    }

    private boolean isIn(String look) {
        mentionedLooks.add(look);
        return looks.contains(look);
    }

    private Slot slotOf(IProcessableElementTag tag) {
        String written = tag.getAttributeValue(SLOT);
        if (written != null && !SLOTS.contains(written)) {
            throw broken(tag, "there is no slot \"" + written + "\"; use one of " + String.join(", ", SLOTS));
        }
        return written == null ? Slot.NONE : Slot.valueOf(written.toUpperCase(Locale.ROOT));
    }

    /** The first constant stands for the absence of a keyword. */
    private static List<String> keywords(Enum<?>[] constants) {
        return Stream.of(constants)
                .skip(1)
                .map(constant -> constant.name().toLowerCase(Locale.ROOT))
                .toList();
    }

    private String lookOfTags(IProcessableElementTag tag, Slot slot) {
        String look = tag.getAttributeValue(WHEN);
        if (!look.matches("\\S+") || STATES.stream().anyMatch(state -> Spelling.isSlip(look, state))) {
            throw broken(
                    tag, "there is no state \"" + look + "\"; use one of " + String.join(", ", STATES) + ", or a look");
        }
        if (tag.hasAttribute(ROW) || tag.hasAttribute(ARIA) || slot == Slot.CONTROL || slot.isFilled()) {
            throw broken(
                    tag, "the row needs these tags in every look; put " + WHEN + " on an element around or inside");
        }
        return look;
    }

    private Attributes attributes(IProcessableElementTag tag, Slot slot) {
        Attributes read = new Attributes(new ArrayList<>(), new LinkedHashMap<>(), new LinkedHashMap<>());
        for (IAttribute attribute : tag.getAllAttributes()) {
            String name = attribute.getAttributeCompleteName().toLowerCase(Locale.ROOT);
            String value = Objects.toString(attribute.getValue(), "");
            if (name.matches("(.*-set-)?((th|in):.*|data-th-.*)") || (name.equals("id") && slot == Slot.NONE)) {
                throw broken(
                        tag,
                        name
                                + " cannot work in a theme, which is plain HTML that is repeated for each field; remove it");
            }
            LookAttribute ofLook = LookAttribute.named(name);
            if (ofLook != null) {
                add(ofLook, value, read);
            } else if (name.equals("class")) {
                read.classes.addAll(words(value));
            } else if (name.startsWith(SET)) {
                read.settings.putIfAbsent(name.substring(SET.length()), Markup.HTML.unescape(value));
            } else if (!UNWRITTEN.contains(name) && !(name.equals("href") && slot != Slot.NONE)) {
                read.written.putIfAbsent(name, value);
            }
        }
        return read;
    }

    /** The element is either written by the theme or stands for the template's own, so a setting serves both. */
    private void add(LookAttribute attribute, String value, Attributes read) {
        if (isIn(attribute.look()) != attribute.with()) {
            return;
        }
        String setting = attribute.setting();
        if (setting == null) {
            read.classes.addAll(words(value));
        } else {
            read.written.put(setting, value);
            read.settings.put(setting, Markup.HTML.unescape(value));
        }
    }

    private @Nullable List<String> aria(IProcessableElementTag tag) {
        List<String> aria =
                words(tag.getAttributeValue(ARIA)).stream().map("aria-"::concat).toList();
        if (!ARIA_NAMES.containsAll(aria)) {
            throw broken(tag, ARIA + " lists some of describedby, invalid and required; correct it");
        }
        return tag.hasAttribute(ARIA) ? aria : null;
    }

    private static Part.Start start(IProcessableElementTag tag, String stateClasses, Attributes attributes) {
        String classes = Stream.concat(attributes.classes.stream(), words(tag.getAttributeValue(stateClasses)).stream())
                .collect(Collectors.joining(" "));
        String start = RowWriter.startTag(tag.getElementCompleteName(), attributes.written);
        return new Part.Start(
                classes, classes.isEmpty() ? start : start + " class=\"" + Markup.HTML.attribute(classes) + '"');
    }

    static List<String> words(@Nullable String markup) {
        return List.of(
                StringUtils.tokenizeToStringArray(Markup.HTML.unescape(Objects.toString(markup, "")), " \t\r\n"));
    }

    private List<Part> children(boolean hasTags) {
        List<Part> children = new ArrayList<>();
        while (events.hasNext()) {
            ITemplateEvent event = events.next();
            if (Tags.changeOfDepth(event) < 0) {
                break;
            } else if (event instanceof IProcessableElementTag tag) {
                children.add(element(tag));
            } else if (event instanceof IText text) {
                children.add(new Part.Text(text.getText().replaceAll("\\s+", " ")));
            }
        }
        // The line breaks that only set off a pair of tags go with them.
        Part space = new Part.Text(" ");
        int last = children.size() - 1;
        boolean setOff =
                last > 0 && children.get(0).equals(space) && children.get(last).equals(space);
        return !hasTags && setOff ? children.subList(1, last) : children;
    }

    TemplateProcessingException broken(Part.Element element, String problem) {
        return broken(Objects.requireNonNull(places.get(element.valid())), problem);
    }

    TemplateProcessingException broken(IProcessableElementTag tag, String problem) {
        return new TemplateProcessingException(
                "<" + tag.getElementCompleteName() + "> in a theme: " + problem, theme, tag.getLine(), tag.getCol());
    }
}
