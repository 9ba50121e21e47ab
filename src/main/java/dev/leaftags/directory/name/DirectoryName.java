package dev.leaftags.directory.name;

import dev.leaftags.quote.DirectoryQuoting;
import dev.leaftags.quote.Hole;
import dev.leaftags.quote.HoleText;
import dev.leaftags.support.BoundedCache;
import dev.leaftags.support.Limit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import javax.naming.CompositeName;
import javax.naming.InvalidNameException;
import javax.naming.Name;
import javax.naming.ldap.LdapName;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/**
 * A name with its holes filled. It is quoted only once the context is known to be LDAP or not.
 *
 * @param text the name as written
 * @param values each hole's value; a hole without one makes this name nothing
 * @param refusal why the values make no name at all, which a user may have caused
 */
public record DirectoryName(
        HoleText text, Map<Hole, String> values, @Nullable String refusal) {
    private static final Hole WHOLE = new Hole.Expression("");

    /** The context itself. */
    public static final DirectoryName EMPTY = new DirectoryName(new HoleText(List.of(""), List.of()), Map.of(), null);

    /** The name of nothing. */
    public static final DirectoryName NOTHING = whole(Map.of());

    private static final String CONTAINER = "java:";
    private static final Pattern SCHEME = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*:");

    private static final Function<String, HoleText> PARSED = BoundedCache.of(DirectoryName::read);

    public DirectoryName {
        values.values().forEach(value -> Limit.HOLE_LENGTH.check(value.length()));
    }

    /** Parses a name as written, or throws {@link IllegalArgumentException} with what is wrong. */
    public static HoleText parse(String written) {
        return PARSED.apply(written);
    }

    private static HoleText read(String written) {
        HoleText text = HoleText.parse(written, HoleText.Syntax.NAME);
        String start = text.literals().get(0);
        if (SCHEME.matcher(start).lookingAt() && !start.startsWith(CONTAINER)) {
            throw new IllegalArgumentException(
                    "a name cannot be a URL; give the server to a use-context around this element");
        }
        return text;
    }

    /** Returns a wholly computed name. */
    public static DirectoryName computed(String name) {
        return whole(Map.of(WHOLE, name));
    }

    private static DirectoryName whole(Map<Hole, String> value) {
        return new DirectoryName(new HoleText(List.of("", ""), List.of(WHOLE)), value, null);
    }

    /** Returns whether the author sent this name to the container. A hole cannot do that. */
    public boolean isInContainer() {
        return text.literals().get(0).startsWith(CONTAINER);
    }

    /** Returns whether a missing value makes this name nothing, so that no server need be asked. */
    public boolean isMissing() {
        return refusal != null || (text.onlyHole().isPresent() && values.isEmpty());
    }

    /** Says why this name {@linkplain #isMissing() is missing}, for the log. */
    public String whyMissing() {
        return "since " + (refusal != null ? refusal : "its name has no value");
    }

    /** Returns whether the author wrote all of it. */
    public boolean isWritten() {
        return text.holes().isEmpty();
    }

    /** Returns whether the author wrote its last RDN, which decides where on a server it lies. */
    public boolean endsWritten() {
        return isWritten() || text.literals().get(text.holes().size()).contains(",");
    }

    /** Returns the DN, or null if this names nothing. */
    public @Nullable LdapName toLdap() throws InvalidNameException {
        LdapName shape = text.onlyHole().isPresent() ? null : LdapNames.parse(text.fill(hole -> "x"));
        if (shape == null && text.onlyHole().isEmpty()) {
            throw new InvalidNameException(
                    "the name as written is no DN; a hole is the whole name or one value, as in uid=${id},ou=people");
        }
        if (isWritten()) {
            return shape;
        }
        String name = fill(DirectoryQuoting::rdnValue);
        return name == null ? null : LdapNames.parse(name);
    }

    /** Returns the composite name, or null if this names nothing. */
    public @Nullable Name toComposite() {
        String filled = fill(DirectoryQuoting::nameComponent);
        try {
            Name name = filled == null ? null : new CompositeName(filled);
            // An initial context sends a name to wherever its first component's scheme points.
            return name == null
                            || name.isEmpty()
                            || isInContainer()
                            || name.get(0).indexOf(':') < 0
                    ? name
                    : null;
        } catch (InvalidNameException malformed) {
            return null;
        }
    }

    private @Nullable String fill(UnaryOperator<String> quoting) {
        Optional<Hole> whole = text.onlyHole();
        if (whole.isPresent()) {
            return values.get(whole.get());
        }
        boolean complete = text.holes().stream().allMatch(hole -> StringUtils.hasLength(values.get(hole)));
        return complete ? text.fill(hole -> quoting.apply(values.getOrDefault(hole, ""))) : null;
    }

    /** Returns the name for a message, on one line whatever a user typed. */
    @Override
    public String toString() {
        return text.fill(hole -> values.getOrDefault(hole, "")).replaceAll("\\p{Cntrl}", "?");
    }
}
