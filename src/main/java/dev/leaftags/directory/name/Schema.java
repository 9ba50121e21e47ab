package dev.leaftags.directory.name;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ClassPathResource;
import org.springframework.util.StringUtils;

/** The names and syntaxes of attributes: the standard ones, or those that a server has described. Immutable. */
public final class Schema {
    /** What is known without asking a server. */
    public static final Schema STANDARD = standard();

    private static final Pattern DEFINITION = Pattern.compile("\\(\\s*(\\S+)\\s+NAME\\s+('[^']*'|\\([^)]*\\))");
    private static final Pattern SYNTAX = Pattern.compile("\\sSYNTAX\\s+'?([0-9.]+)");
    private static final Pattern PARENT = Pattern.compile("\\sSUP\\s+'?([\\w.-]+)");
    private static final Pattern OPERATIONAL = Pattern.compile("\\sUSAGE\\s+\\w+Operation");
    private static final String LDAP = "1.3.6.1.4.1.1466.115.121.1.";
    private static final Map<String, Syntax> SYNTAXES = Map.of(
            LDAP + 5,
            Syntax.BINARY,
            LDAP + 7,
            Syntax.BOOLEAN,
            LDAP + 12,
            Syntax.DN,
            LDAP + 34,
            Syntax.DN,
            LDAP + 24,
            Syntax.TIME,
            LDAP + 27,
            Syntax.INTEGER,
            LDAP + 40,
            Syntax.BINARY,
            "1.2.840.113556.1.4.906",
            Syntax.FILETIME);

    private final Map<String, Type> byName = new HashMap<>();
    private final Set<String> classes = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

    /** One attribute, under all its names. The first is the one that servers answer with. */
    public record Type(List<String> names, Syntax syntax, boolean operational) {}

    private Schema() {}

    private static Schema standard() {
        Schema schema = new Schema();
        try {
            String text =
                    new ClassPathResource("attributes.txt", Schema.class).getContentAsString(StandardCharsets.UTF_8);
            Syntax syntax = Syntax.TEXT;
            for (String word : StringUtils.tokenizeToStringArray(text.replaceAll("#.*", ""), " \r\n")) {
                if (word.equals("[classes]")) {
                    syntax = null;
                } else if (syntax == null) {
                    schema.classes.add(word);
                } else if (word.startsWith("[")) {
                    syntax = Syntax.valueOf(word.substring(1, word.length() - 1).toUpperCase(Locale.ROOT));
                } else {
                    schema.add(new Type(List.of(word.split("=")), syntax, false));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return schema;
    }

    /** Reads a server's {@code attributeTypes} and {@code objectClasses}, by RFC 4512. What cannot be read is left out. */
    public static Schema parse(List<String> definitions, List<String> objectClasses) {
        Schema schema = new Schema();
        for (String definition : objectClasses) {
            Matcher start = DEFINITION.matcher(definition);
            if (start.find()) {
                Collections.addAll(schema.classes, StringUtils.tokenizeToStringArray(start.group(2), "()' "));
            }
        }
        Map<Type, String> parents = new HashMap<>();
        for (String described : definitions) {
            String definition = described.replaceAll("DESC\\s+'[^']*'", "");
            Matcher start = DEFINITION.matcher(definition);
            if (start.find()) {
                List<String> names =
                        List.of(StringUtils.tokenizeToStringArray(start.group(2) + start.group(1), "()' "));
                Type type = new Type(
                        names,
                        SYNTAXES.getOrDefault(first(SYNTAX, definition), Syntax.TEXT),
                        OPERATIONAL.matcher(definition).find());
                schema.add(type);
                if (first(SYNTAX, definition).isEmpty()) {
                    parents.put(type, first(PARENT, definition));
                }
            }
        }
        parents.forEach((type, parent) -> schema.add(new Type(type.names, schema.syntax(parent), type.operational)));
        return schema;
    }

    private static String first(Pattern pattern, String text) {
        Matcher found = pattern.matcher(text);
        return found.find() ? found.group(1) : "";
    }

    private void add(Type type) {
        type.names.forEach(name -> byName.put(name.toLowerCase(Locale.ROOT), type));
    }

    /** Returns an attribute by any of its names, with any options; null if it is unknown. */
    public @Nullable Type find(String id) {
        return byName.get(AttributeIds.type(id));
    }

    /** Returns whether there is an object class, or else an attribute, of a name. */
    public boolean has(String name, boolean objectClass) {
        return objectClass ? classes.contains(name) : find(name) != null;
    }

    /** Returns the names of the object classes, or else of the attributes. */
    public Collection<String> names(boolean objectClasses) {
        return objectClasses
                ? Collections.unmodifiableSet(classes)
                : byName.values().stream().flatMap(type -> type.names.stream()).toList();
    }

    public Syntax syntax(String id) {
        Type type = find(id);
        return type == null ? Syntax.TEXT : type.syntax;
    }

    /** Returns the name that servers use for an attribute, without options. */
    public String usualName(String id) {
        Type type = find(id);
        return type == null ? AttributeIds.type(id) : type.names.get(0);
    }

    public List<String> binaryNames() {
        return byName.values().stream()
                .distinct()
                .filter(type -> type.syntax.isBinary())
                .map(type -> type.names.get(0))
                .toList();
    }
}
