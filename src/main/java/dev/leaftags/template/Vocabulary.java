package dev.leaftags.template;

import dev.leaftags.Slips;
import dev.leaftags.quote.Markup;
import dev.leaftags.support.BoundedCache;
import dev.leaftags.support.Spelling;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.AttributeName;
import org.thymeleaf.exceptions.TemplateProcessingException;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.standard.StandardDialect;
import org.thymeleaf.templatemode.TemplateMode;

/** One dialect's attributes under its prefix. Finds them on an element and checks them against their declarations. */
public final class Vocabulary<A extends Enum<A> & Declared> {
    private static final int MOST_TAGS = 20_000;

    /** A cached template hands over the same tag at each place, unless an earlier processor has changed it. */
    private final BoundedCache<Place, WrittenTag<A>> latestTags = new BoundedCache<>(MOST_TAGS);

    private final BoundedCache<List<@Nullable Object>, OwnAttributes<A>> checked = new BoundedCache<>(MOST_TAGS);
    private final Class<A> type;
    private final Map<A, Set<A>> hosts;
    private final String prefix;
    private final Map<String, A> byName = new LinkedHashMap<>();
    private final Map<String, A> byStandardName = new HashMap<>();
    final SlipLog slips;

    private record Place(@Nullable String template, int line, int column) {}

    public Vocabulary(Class<A> type, String prefix, Slips slips) {
        this.type = type;
        this.slips = new SlipLog(slips);
        this.hosts = new EnumMap<>(type);
        this.prefix = prefix;
        for (A attribute : type.getEnumConstants()) {
            byName.put(attribute.declaration().name(), attribute);
            attribute.standardName().ifPresent(name -> byStandardName.put(name, attribute));
        }
        byName.values()
                .forEach(attribute ->
                        hosts.put(attribute, named(attribute.declaration().hosts())));
    }

    private Set<A> named(List<String> names) {
        Set<A> attributes = EnumSet.noneOf(type);
        names.forEach(name -> attributes.add(Objects.requireNonNull(byName.get(name), name)));
        return attributes;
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

    /** Returns which of this dialect's attributes the given one is or stands for, or null. */
    public @Nullable A identify(IAttribute written) {
        AttributeName name = written.getAttributeDefinition().getAttributeName();
        if (hasPrefix(written)) {
            return byName.get(name.getAttributeName());
        }
        return StandardDialect.PREFIX.equals(name.getPrefix()) ? byStandardName.get(name.getAttributeName()) : null;
    }

    private boolean hasPrefix(IAttribute written) {
        return prefix.equalsIgnoreCase(
                written.getAttributeDefinition().getAttributeName().getPrefix());
    }

    /** Returns whether an element has any attribute under this prefix. */
    public boolean standsOn(IProcessableElementTag tag) {
        for (IAttribute written : tag.getAllAttributes()) {
            if (hasPrefix(written)) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether an element has one attribute, without checking it. */
    public boolean standsOn(IProcessableElementTag tag, A attribute) {
        return tag.hasAttribute(prefix, attribute.declaration().name());
    }

    /** Returns a processor that runs on each element with one attribute. */
    public TagProcessor processorOf(A attribute, TemplateMode mode, int precedence, TagProcessor.Work work) {
        return TagProcessor.forAttribute(
                mode, precedence, prefix, attribute.declaration().name(), work);
    }

    /** Reads this dialect's attributes off an element, and throws if the author made a mistake. */
    public Directives<A> read(ITemplateContext context, IProcessableElementTag tag) {
        Place place = new Place(tag.getTemplateName(), tag.getLine(), tag.getCol());
        WrittenTag<A> written = latestTags.find(place);
        if (written == null || written.tag != tag) {
            written = read(tag, Tags.markup(context));
            latestTags.put(place, written);
        }
        return new Directives<>(this, context, written);
    }

    private WrittenTag<A> read(IProcessableElementTag tag, Markup markup) {
        List<IAttribute> others = new ArrayList<>(4);
        List<@Nullable Object> spelling = new ArrayList<>();
        spelling.add(markup);
        spelling.add(tag.getElementCompleteName());
        for (IAttribute written : tag.getAllAttributes()) {
            boolean own = identify(written) != null;
            if (own || hasPrefix(written)) {
                spelling.add(written.getAttributeCompleteName());
                spelling.add(written.getValue());
            }
            if (!own) {
                others.add(written);
            }
        }
        OwnAttributes<A> own = checked.get(spelling, unused -> new OwnAttributes<>(type, check(tag), markup));
        return new WrittenTag<>(tag, own, others);
    }

    private Map<A, IAttribute> check(IProcessableElementTag tag) {
        Map<A, IAttribute> found = new LinkedHashMap<>();
        for (IAttribute written : tag.getAllAttributes()) {
            A attribute = identify(written);
            IAttribute twin = attribute == null ? null : found.put(attribute, written);
            if (attribute == null) {
                refuseIfMisspelt(tag, written);
            } else if (twin != null && hasPrefix(twin) && hasPrefix(written)) {
                throw Mistakes.at(tag, written, "it stands twice, in two spellings; remove one");
            }
        }
        found.forEach((attribute, written) -> check(attribute, tag, written, found.keySet()));
        return found;
    }

    /** Returns whether an action takes an option. */
    public boolean takes(A action, A option) {
        return hosts.getOrDefault(option, Set.of()).contains(action);
    }

    private void check(A attribute, IProcessableElementTag tag, IAttribute written, Set<A> found) {
        Declaration declared = attribute.declaration();
        List<String> elements = declared.elements();
        if (!elements.isEmpty() && !attribute.mayStandAnywhere(found) && !elements.contains(Tags.nameOf(tag))) {
            throw Mistakes.at(tag, written, "it belongs on <" + String.join("> or <", elements) + ">; move it there");
        }
        if (!declared.isAction() && found.stream().noneMatch(action -> takes(action, attribute))) {
            String names = declared.hosts().stream().map(this::spell).collect(Collectors.joining(", "));
            throw Mistakes.at(tag, written, "it does nothing here; put it beside one of " + names);
        }
        if (!found.containsAll(named(declared.needs()))) {
            String names = declared.needs().stream().map(this::spell).collect(Collectors.joining(" and "));
            throw Mistakes.at(tag, written, "it needs " + names + "; add that to the element");
        }
    }

    private void refuseIfMisspelt(IProcessableElementTag tag, IAttribute written) {
        if (!hasPrefix(written)) {
            return;
        }
        String unknown = Tags.nameOf(written);
        String nearest = Spelling.nearest(unknown, byName.keySet());
        // Pages had attributes such as data-in-stock before this library came, and those must keep working.
        if (written.getAttributeCompleteName().indexOf(':') >= 0 || Spelling.isSlip(unknown, nearest)) {
            throw Mistakes.at(tag, written, "there is no such attribute; did you mean " + spell(nearest) + "?");
        }
    }

    /** Reports as a slip a mistake that the page can do without. */
    public void slip(IProcessableElementTag tag, TemplateProcessingException mistake) {
        slips.report(tag, "mistake", () -> mistake);
    }

    /** Reports a slip in any attribute of an element, which need not be one of this dialect's. */
    public void slip(IProcessableElementTag tag, IAttribute written, Supplier<String> problem) {
        slips.report(tag, written.getAttributeCompleteName(), () -> Mistakes.at(tag, written, problem.get()));
    }
}
