package dev.leaftags.input.theme;

import dev.leaftags.quote.Markup;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;
import org.thymeleaf.exceptions.TemplateProcessingException;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.ICloseElementTag;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.IOpenElementTag;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.model.ITemplateEvent;
import org.thymeleaf.model.IText;

/** Reads the elements of a theme's file as parts. */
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
            List.of(ROW, LOOK, EXTENDS, SLOT, WHEN, VALID, INVALID, ARIA, MESSAGE, "class", "id", "for");
    private static final List<String> ARIA_NAMES = List.of("aria-describedby", "aria-invalid", "aria-required");

    private final String name;
    private final IModel file;

    /** The tag of each element, by its start, which stays the same when its children change. */
    private final IdentityHashMap<Part.Start, IProcessableElementTag> places = new IdentityHashMap<>();

    private int at;

    PartReader(String name, IModel file) {
        this.name = name;
        this.file = file;
    }

    /** Returns the next start tag that is no part of an element read so far, or null. */
    @Nullable
    IProcessableElementTag nextTag() {
        while (at < file.size()) {
            if (file.get(at++) instanceof IProcessableElementTag tag) {
                return tag;
            }
        }
        return null;
    }

    /** Reads the element whose start tag came last. */
    Part.Element element(IProcessableElementTag tag) {
        Slot slot = keyword(tag, SLOT, Slot.values());
        Map<String, String> attributes = new LinkedHashMap<>();
        Map<String, String> settings = new LinkedHashMap<>();
        for (IAttribute attribute : tag.getAllAttributes()) {
            String written = attribute.getAttributeCompleteName().toLowerCase(Locale.ROOT);
            String value = Objects.toString(attribute.getValue(), "");
            if (written.matches("(data-set-)?((th|in):.*|data-th-.*)") || (written.equals("id") && slot == Slot.NONE)) {
                throw broken(
                        tag,
                        written
                                + " cannot work in a theme, which is plain HTML that is repeated for each field; remove it");
            }
            if (written.startsWith(SET)) {
                settings.put(written.substring(SET.length()), Markup.HTML.unescape(value));
            } else if (!UNWRITTEN.contains(written) && !(written.equals("href") && slot != Slot.NONE)) {
                attributes.put(written, value);
            }
        }
        List<String> aria = tag.hasAttribute(ARIA)
                ? words(tag, ARIA).stream().map("aria-"::concat).toList()
                : null;
        if (aria != null && !ARIA_NAMES.containsAll(aria)) {
            throw broken(tag, ARIA + " lists some of describedby, invalid and required; correct it");
        }
        Part.Element element = new Part.Element(
                tag.getElementCompleteName().toLowerCase(Locale.ROOT),
                slot,
                keyword(tag, WHEN, Part.Condition.values()),
                start(tag, VALID, attributes),
                start(tag, INVALID, attributes),
                attributes,
                settings,
                aria,
                tag.getAttributeValue(MESSAGE),
                tag instanceof IOpenElementTag ? children() : null);
        places.put(element.valid(), tag);
        return slot.isFilled() && element.children() != null ? Placeholders.replace(element) : element;
    }

    private static Part.Start start(IProcessableElementTag tag, String stateClasses, Map<String, String> attributes) {
        String classes = Stream.concat(words(tag, "class").stream(), words(tag, stateClasses).stream())
                .collect(Collectors.joining(" "));
        String start = RowWriter.startTag(tag.getElementCompleteName(), attributes);
        return new Part.Start(
                classes, classes.isEmpty() ? start : start + " class=\"" + Markup.HTML.attribute(classes) + '"');
    }

    static List<String> words(IProcessableElementTag tag, String attribute) {
        return List.of(StringUtils.tokenizeToStringArray(
                Markup.HTML.unescape(Objects.toString(tag.getAttributeValue(attribute), "")), " \t\r\n"));
    }

    /** Returns the constant that an attribute names. The first one stands for its absence. */
    private <E extends Enum<E>> E keyword(IProcessableElementTag tag, String attribute, E[] constants) {
        String written = tag.getAttributeValue(attribute);
        List<String> known = Stream.of(constants)
                .skip(1)
                .map(constant -> constant.name().toLowerCase(Locale.ROOT))
                .toList();
        if (written != null && !known.contains(written)) {
            throw broken(
                    tag,
                    "there is no " + (attribute.equals(SLOT) ? "slot" : "state") + " \"" + written + "\"; use one of "
                            + String.join(", ", known));
        }
        return constants[written == null ? 0 : known.indexOf(written) + 1];
    }

    private List<Part> children() {
        List<Part> children = new ArrayList<>();
        while (at < file.size()) {
            ITemplateEvent event = file.get(at++);
            if (event instanceof ICloseElementTag end && !end.isUnmatched()) {
                break;
            } else if (event instanceof IProcessableElementTag tag) {
                children.add(element(tag));
            } else if (event instanceof IText text) {
                children.add(new Part.Text(text.getText().replaceAll("\\s+", " ")));
            }
        }
        return children;
    }

    TemplateProcessingException broken(Part.Element element, String problem) {
        return broken(Objects.requireNonNull(places.get(element.valid())), problem);
    }

    TemplateProcessingException broken(IProcessableElementTag tag, String problem) {
        return new TemplateProcessingException(
                "<" + tag.getElementCompleteName() + "> in a theme: " + problem, name, tag.getLine(), tag.getCol());
    }
}
