package dev.leaftags.input.hold;

import dev.leaftags.quote.Markup;
import dev.leaftags.template.Tags;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.AttributeValueQuotes;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.IModelFactory;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.model.ITemplateEvent;
import org.thymeleaf.model.IText;

/**
 * Finds a held element again, so that it can be corrected.
 *
 * <p>An anchor is a string that is handed to Thymeleaf as a text or as an attribute's value. Thymeleaf passes that very
 * object on, so it is known again by its identity. No token stands in the markup, and none can leak into a page.
 */
final class Anchors {
    private final IModelFactory factory;
    private final Markup markup;
    private final Strings ofTexts = new Strings();
    private final Strings ofTags = new Strings();
    private final IdentityHashMap<String, String> newTexts = new IdentityHashMap<>(4);
    private final IdentityHashMap<String, Map<String, @Nullable String>> newAttributes = new IdentityHashMap<>(4);

    private int lengthOfTexts;

    /** A set of strings by their identity. Hashing a new object is slow, so that waits for the first question. */
    private static final class Strings {
        private final List<String> unhashed = new ArrayList<>();
        private final Set<String> hashed = Collections.newSetFromMap(new IdentityHashMap<>(4));

        String addCopyOf(String text) {
            String copy = new String(text);
            unhashed.add(copy);
            return copy;
        }

        boolean contains(@Nullable String text) {
            if (!unhashed.isEmpty()) {
                hashed.addAll(unhashed);
                unhashed.clear();
            }
            return !hashed.isEmpty() && hashed.contains(text);
        }
    }

    Anchors(ITemplateContext context) {
        this.factory = context.getModelFactory();
        this.markup = Tags.markup(context);
    }

    /** Returns the string to write in place of a text that may have to be replaced. */
    String forText(String text) {
        lengthOfTexts += text.length();
        return ofTexts.addCopyOf(text);
    }

    /** Returns the length of all anchored texts together. */
    int lengthOfTexts() {
        return lengthOfTexts;
    }

    /** Returns the string to write in place of an attribute's value, in a tag that may have to be changed. */
    String forTag(String value) {
        return ofTags.addCopyOf(value);
    }

    boolean isAnchored(ITemplateEvent event) {
        return event instanceof IProcessableElementTag tag
                ? valueIn(tag, ofTags::contains) != null
                : event instanceof IText text && ofTexts.contains(text.getText());
    }

    void replaceText(String anchor, String replacement) {
        newTexts.put(anchor, replacement);
    }

    /** Changes some attributes of the tag that has an anchor. A null value removes its attribute. */
    void changeTag(String anchor, Map<String, @Nullable String> attributes) {
        if (!attributes.isEmpty()) {
            newAttributes.put(anchor, attributes);
        }
    }

    /** Returns an event with the changes that have been made so far. */
    ITemplateEvent corrected(ITemplateEvent event) {
        if (!newTexts.isEmpty() && event instanceof IText text) {
            String replacement = newTexts.get(text.getText());
            return replacement == null ? event : factory.createText(replacement);
        }
        return !newAttributes.isEmpty() && event instanceof IProcessableElementTag tag ? corrected(tag) : event;
    }

    private IProcessableElementTag corrected(IProcessableElementTag tag) {
        IProcessableElementTag changed = tag;
        for (Map.Entry<String, @Nullable String> attribute : newAttributes
                .getOrDefault(valueIn(tag, newAttributes::containsKey), Map.of())
                .entrySet()) {
            String value = attribute.getValue();
            changed = value == null
                    ? factory.removeAttribute(changed, attribute.getKey())
                    : factory.setAttribute(
                            changed, attribute.getKey(), markup.attribute(value), AttributeValueQuotes.DOUBLE);
        }
        return changed;
    }

    private static @Nullable String valueIn(IProcessableElementTag tag, Predicate<@Nullable String> wanted) {
        for (IAttribute attribute : tag.getAllAttributes()) {
            if (wanted.test(attribute.getValue())) {
                return attribute.getValue();
            }
        }
        return null;
    }
}
