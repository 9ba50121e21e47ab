package dev.leaftags.template;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.AttributeName;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.IProcessableElementTag;

/** One dialect's attributes under its prefix. Finds them on an element and checks them against their declarations. */
public final class Vocabulary<A extends Enum<A> & Declared> {
    private final Class<A> type;
    private final String prefix;
    private final Map<String, A> byName = new LinkedHashMap<>();

    public Vocabulary(Class<A> type, String prefix) {
        this.type = type;
        this.prefix = prefix;
        for (A attribute : type.getEnumConstants()) {
            byName.put(attribute.declaration().name(), attribute);
        }
    }

    public String prefix() {
        return prefix;
    }

    /** Returns an attribute's name as an author writes it. */
    public String spell(A attribute) {
        return spell(attribute.declaration().name());
    }

    private String spell(String name) {
        return prefix + ":" + name;
    }

    /** Returns which of this dialect's attributes the given one is, or null. */
    public @Nullable A identify(IAttribute written) {
        AttributeName name = written.getAttributeDefinition().getAttributeName();
        return prefix.equalsIgnoreCase(name.getPrefix()) ? byName.get(name.getAttributeName()) : null;
    }

    /** Returns whether an element has any attribute under this prefix. */
    public boolean standsOn(IProcessableElementTag tag) {
        for (IAttribute written : tag.getAllAttributes()) {
            if (prefix.equalsIgnoreCase(
                    written.getAttributeDefinition().getAttributeName().getPrefix())) {
                return true;
            }
        }
        return false;
    }

    /** Reads this dialect's attributes off an element, and throws if the author made a mistake. */
    public Directives<A> read(ITemplateContext context, IProcessableElementTag tag) {
        Map<A, IAttribute> found = new EnumMap<>(type);
        IAttribute[] all = tag.getAllAttributes();
        for (IAttribute written : all) {
            A attribute = identify(written);
            if (attribute == null) {
                refuseIfMisspelt(tag, written);
            } else if (found.put(attribute, written) != null) {
                throw Mistakes.at(tag, written, "it stands twice, in two spellings; remove one");
            }
        }
        found.forEach((attribute, written) -> check(attribute.declaration(), tag, written, found));
        return new Directives<>(this, context, tag, all, found);
    }

    private void check(Declaration declared, IProcessableElementTag tag, IAttribute written, Map<A, IAttribute> found) {
        List<String> elements = declared.elements();
        if (!elements.isEmpty()
                && !elements.contains(tag.getElementCompleteName().toLowerCase(Locale.ROOT))) {
            throw Mistakes.at(tag, written, "it belongs on <" + String.join("> or <", elements) + ">; move it there");
        }
        if (!declared.isAction() && declared.hosts().stream().noneMatch(host -> found.containsKey(byName.get(host)))) {
            String hosts = declared.hosts().stream().map(this::spell).collect(Collectors.joining(", "));
            throw Mistakes.at(tag, written, "it does nothing here; put it beside one of " + hosts);
        }
        for (String needed : declared.needs()) {
            if (!found.containsKey(byName.get(needed))) {
                throw Mistakes.at(tag, written, "it needs " + spell(needed) + "; add that to the element");
            }
        }
    }

    private void refuseIfMisspelt(IProcessableElementTag tag, IAttribute written) {
        AttributeName name = written.getAttributeDefinition().getAttributeName();
        if (!prefix.equalsIgnoreCase(name.getPrefix())) {
            return;
        }
        String unknown = name.getAttributeName();
        String nearest = Spelling.nearest(unknown, byName.keySet());
        // Pages had attributes such as data-in-stock before this library came, and those must keep working.
        if (written.getAttributeCompleteName().indexOf(':') >= 0 || Spelling.isSlip(unknown, nearest)) {
            throw Mistakes.at(tag, written, "there is no such attribute; did you mean " + spell(nearest) + "?");
        }
    }
}
