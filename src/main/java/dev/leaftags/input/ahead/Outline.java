package dev.leaftags.input.ahead;

import dev.leaftags.input.element.FieldName;
import dev.leaftags.input.element.FieldPath;
import dev.leaftags.input.element.In;
import dev.leaftags.quote.Markup;
import dev.leaftags.template.Tags;
import dev.leaftags.template.Vocabulary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.ICloseElementTag;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.IOpenElementTag;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.model.ITemplateEvent;
import org.thymeleaf.model.IText;

/** What one parsed template holds: its written ids, its fields and its insertions. */
final class Outline {
    private final String template;
    private final Map<Long, OutlineElement> byPosition = new HashMap<>();
    final Map<String, List<OutlineElement>> byId = new HashMap<>();
    final Map<String, NavigableMap<Long, OutlineElement>> byName = new HashMap<>();
    final List<OutlineElement> fieldsAndInsertions = new ArrayList<>();

    Outline(String template, @Nullable IModel parsed, ITemplateContext context, Vocabulary<In> vocabulary) {
        this.template = template;
        OutlineElement open = null;
        for (int i = 0; parsed != null && i < parsed.size(); i++) {
            ITemplateEvent event = parsed.get(i);
            if (event instanceof IProcessableElementTag tag) {
                OutlineElement element = new OutlineElement(tag, open);
                add(element, context, vocabulary);
                open = tag instanceof IOpenElementTag ? element : open;
            } else if (open != null && event instanceof ICloseElementTag end && !end.isUnmatched()) {
                // An end tag that the parser supplied has the position of the next element.
                open.end = OutlineElement.position(end) - 1;
                open = open.parent;
            } else if (event instanceof IText text) {
                addText(open, text);
            }
        }
    }

    /** Returns the element that a tag was parsed from; null if that is not in this outline. */
    @Nullable
    OutlineElement find(IProcessableElementTag tag) {
        return template.equals(tag.getTemplateName()) ? byPosition.get(OutlineElement.position(tag)) : null;
    }

    private static void addText(@Nullable OutlineElement open, IText text) {
        for (OutlineElement ancestor = open; ancestor != null; ancestor = ancestor.parent) {
            if (ancestor.action == In.LABEL) {
                ancestor.text += text.getText();
            }
        }
    }

    private void add(OutlineElement element, ITemplateContext context, Vocabulary<In> vocabulary) {
        IProcessableElementTag tag = element.tag;
        Markup markup = Tags.markup(context);
        byPosition.putIfAbsent(element.start, element);
        element.isForm = Tags.isNamed(tag, "form") || vocabulary.standsOn(tag, In.NAME);
        // Beside a computed id, the written one is only for the prototype.
        if (tag.getAttributeValue("id") != null && Tags.standard(context, tag, "id") == null) {
            byId.computeIfAbsent(markup.unescape(tag.getAttributeValue("id")), unused -> new ArrayList<>())
                    .add(element);
        }
        for (IAttribute attribute : tag.getAllAttributes()) {
            In action = vocabulary.identify(attribute);
            if (action != null && action.namesAField() && attribute.getValue() != null) {
                String written = markup.unescape(attribute.getValue());
                element.action = action;
                element.source = FieldPath.sourceOf(written);
                for (String name : List.of(FieldName.written(written), element.source)) {
                    byName.computeIfAbsent(name, unused -> new TreeMap<>()).put(element.start, element);
                }
            }
        }
        IAttribute insertion = Tags.standard(context, tag, "insert", "replace", "include");
        if (insertion != null && insertion.getValue() != null) {
            element.insertion = markup.unescape(insertion.getValue());
        }
        if (element.action != null || element.insertion != null) {
            fieldsAndInsertions.add(element);
            for (OutlineElement ancestor = element; ancestor != null; ancestor = ancestor.parent) {
                ancestor.hasFieldsInside = true;
            }
        }
    }
}
