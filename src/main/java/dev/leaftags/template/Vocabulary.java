package dev.leaftags.template;

import dev.leaftags.Slips;
import dev.leaftags.quote.Markup;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.AttributeName;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.IProcessableElementTag;

/** One dialect's attributes under its prefix. Finds them on an element and checks them against their declarations. */
public final class Vocabulary<A extends Enum<A> & Declared> {
    private final WrittenTags<A> seen = new WrittenTags<>();

    private final Map<A, Long> hosts;
    private final String prefix;
    private final Map<String, A> byName = new LinkedHashMap<>();

    final SlipLog slips;

    public Vocabulary(Class<A> type, String prefix, Slips slips) {
        this.slips = new SlipLog(slips);
        this.hosts = new EnumMap<>(type);
        this.prefix = prefix;
        for (A attribute : type.getEnumConstants()) {
            byName.put(attribute.declaration().name(), attribute);
        }
        Assert.state(byName.size() <= Long.SIZE, "A dialect can have 64 attributes");
        byName.values()
                .forEach(attribute ->
                        hosts.put(attribute, bits(attribute.declaration().hosts())));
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
        return name.isPrefixed() && prefix.equalsIgnoreCase(name.getPrefix())
                ? byName.get(name.getAttributeName())
                : null;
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
        WrittenTag<A> written = seen.find(tag);
        if (written == null) {
            written = check(tag, Tags.markup(context));
            seen.keep(written);
        }
        return new Directives<>(this, context, written);
    }

    private WrittenTag<A> check(IProcessableElementTag tag, Markup markup) {
        IAttribute[] all = tag.getAllAttributes();
        long found = 0;
        List<@Nullable A> meanings = new ArrayList<>(all.length);
        for (IAttribute written : all) {
            A attribute = identify(written);
            meanings.add(attribute);
            if (attribute == null) {
                refuseIfMisspelt(tag, written);
            } else if ((found & bit(attribute)) != 0) {
                throw Mistakes.at(tag, written, "it stands twice, in two spellings; remove one");
            } else {
                found |= bit(attribute);
            }
        }
        for (int i = 0; i < all.length; i++) {
            A attribute = meanings.get(i);
            if (attribute != null) {
                check(attribute, tag, all[i], found);
            }
        }
        return new WrittenTag<>(tag, all, meanings, found, markup);
    }

    /** A set of attributes is the bits of a long, since it is asked many times for every element. */
    @SuppressWarnings("EnumOrdinal")
    static long bit(Enum<?> attribute) {
        return 1L << attribute.ordinal();
    }

    /** Returns whether an action takes an option. */
    public boolean takes(A action, A option) {
        return (hosts.getOrDefault(option, 0L) & bit(action)) != 0;
    }

    private void check(A attribute, IProcessableElementTag tag, IAttribute written, long found) {
        Declaration declared = attribute.declaration();
        List<String> elements = declared.elements();
        if (!elements.isEmpty()
                && !elements.contains(
                        tag.getElementDefinition().getElementName().getElementName())) {
            throw Mistakes.at(tag, written, "it belongs on <" + String.join("> or <", elements) + ">; move it there");
        }
        if (!declared.isAction() && (hosts.getOrDefault(attribute, 0L) & found) == 0) {
            String names = declared.hosts().stream().map(this::spell).collect(Collectors.joining(", "));
            throw Mistakes.at(tag, written, "it does nothing here; put it beside one of " + names);
        }
        if (!declared.needs().isEmpty() && (bits(declared.needs()) & ~found) != 0) {
            String names = declared.needs().stream().map(this::spell).collect(Collectors.joining(" and "));
            throw Mistakes.at(tag, written, "it needs " + names + "; add that to the element");
        }
    }

    private long bits(List<String> names) {
        return names.stream()
                .mapToLong(name -> bit(Objects.requireNonNull(byName.get(name), name)))
                .sum();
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

    /** Reports a slip in any attribute of an element, which need not be one of this dialect's. */
    public void slip(IProcessableElementTag tag, IAttribute written, Supplier<String> problem) {
        slips.report(tag, written.getAttributeCompleteName(), () -> Mistakes.at(tag, written, problem.get()));
    }
}
