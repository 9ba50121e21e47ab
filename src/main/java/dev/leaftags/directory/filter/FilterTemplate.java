package dev.leaftags.directory.filter;

import dev.leaftags.directory.name.Schema;
import dev.leaftags.directory.name.Syntax;
import dev.leaftags.quote.Hole;
import dev.leaftags.quote.HoleText;
import dev.leaftags.support.BoundedCache;
import dev.leaftags.support.Limit;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An LDAP filter with holes. Its structure is fixed when it is parsed, so no value can change it. */
public final class FilterTemplate {

    /** The filter that every entry matches. */
    public static final String EVERYTHING = "(objectClass=*)";

    private static final Function<String, FilterTemplate> PARSED =
            BoundedCache.of(text -> FilterParser.parse(HoleText.parse(text.strip(), HoleText.Syntax.FILTER)));

    private final FilterNode root;
    private final List<FilterItem> items;

    /** Supplies what fills the holes. */
    public interface Filling {
        /** Returns the values of a hole: text, bytes, or objects such as times. */
        List<?> values(Hole hole);

        /** Returns the encoded filter for a hole that stands in place of a clause, or null if there is none. */
        @Nullable
        String clause(Hole hole);

        default Syntax syntax(String attribute) {
            return Schema.STANDARD.syntax(attribute);
        }
    }

    /** Another filling, with other values. */
    record Refilled(Filling filling, Function<Hole, List<?>> source, Function<String, Syntax> syntaxes)
            implements Filling {
        Refilled(Filling filling, Function<Hole, List<?>> source) {
            this(filling, source, filling::syntax);
        }

        @Override
        public List<?> values(Hole hole) {
            return source.apply(hole);
        }

        @Override
        public @Nullable String clause(Hole hole) {
            return filling.clause(hole);
        }

        @Override
        public Syntax syntax(String attribute) {
            return syntaxes.apply(attribute);
        }
    }

    FilterTemplate(FilterNode root, List<FilterItem> items) {
        this.root = root;
        this.items = items;
    }

    /** Parses a filter, or throws {@link IllegalArgumentException} with what is wrong. */
    public static FilterTemplate parse(String text) {
        return PARSED.apply(text);
    }

    /** Returns the holes that stand for values. */
    public List<Hole> holes() {
        return items.stream().flatMap(item -> item.holes().stream()).distinct().toList();
    }

    /** Returns the attributes that are compared. */
    public List<String> attributes() {
        return items.stream().map(FilterItem::attribute).distinct().toList();
    }

    /** Returns the object classes that are written out. */
    public List<String> objectClasses() {
        return items.stream()
                .filter(item -> item.head().equalsIgnoreCase("objectClass=")
                        && item.segments().size() == 1
                        && item.holes().isEmpty())
                .map(item -> item.segments().get(0).literals().get(0))
                .toList();
    }

    /**
     * Returns the filter to send, or nothing if it cannot match any entry.
     *
     * @throws Limit.Exceeded if a hole has too many values, or one that is too long
     */
    public Optional<String> fill(Filling filling) {
        return fill(filling, filling::syntax);
    }

    /** Returns the same, with each value written in the syntax that a server has for its attribute. */
    public Optional<String> fill(Filling filling, Function<String, Syntax> syntaxes) {
        // An optional clause looks at its holes before it fills them.
        Map<Hole, List<?>> values = new HashMap<>();
        Filling once = new Refilled(filling, hole -> values.computeIfAbsent(hole, filling::values), syntaxes);
        FilterNode.Filled filled = root.fill(once, false);
        Limit.FILTER_LENGTH.check(filled.text().getBytes(StandardCharsets.UTF_8).length);
        return switch (filled.kind()) {
            case TEXT -> Optional.of(filled.text());
            case FALSE -> Optional.empty();
            case TRUE, LEFT_OUT -> Optional.of(EVERYTHING);
        };
    }
}
