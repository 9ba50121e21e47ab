package dev.leaftags.sample.embedded;

import com.unboundid.ldap.sdk.Attribute;
import com.unboundid.ldap.sdk.Entry;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Splits LDIF into entries, as leniently as is safe.
 *
 * <p>UnboundID's reader is not used: it names only the line where an entry starts, merges entries that lack an empty
 * line between them, and opens the files that a value's URL names.
 */
final class LdifFile {
    private static final Pattern ATTRIBUTE =
            Pattern.compile("([A-Za-z0-9][\\w.;=*-]*)\\s*(:[:<]?)\\s*(.*)", Pattern.DOTALL);

    /** The file's version, and the summary that ldapsearch prints at the end. */
    private static final Set<String> OUTSIDE_ENTRIES =
            Set.of("version", "search", "result", "ref", "control", "pagedresults");

    /** An entry, whose DN is empty if it has none, and the line where it starts. */
    record Numbered(int line, Entry entry) {}

    /** A line with its continuations joined. */
    private record Line(int number, StringBuilder text) {}

    private LdifFile() {}

    static List<Numbered> parse(String text) {
        List<Numbered> entries = new ArrayList<>();
        com.unboundid.ldap.sdk.Entry current = null;
        for (Line line : unfold(text)) {
            String content = line.text.toString().strip();
            if (content.isEmpty()) {
                current = null;
            } else if (!content.startsWith("#")) {
                current = add(line.number, decode(line.number, content), current, entries);
            }
        }
        return entries;
    }

    /** Takes in one line, and returns the entry that the next one belongs to. */
    private static @Nullable Entry add(int line, Attribute attribute, @Nullable Entry current, List<Numbered> entries) {
        String name = attribute.getName().toLowerCase(Locale.ROOT);
        if (name.equals("dn")) {
            Entry entry = new Entry(attribute.getValue());
            entries.add(new Numbered(line, entry));
            return entry;
        }
        if (current == null) {
            if (name.equals("result") && !attribute.getValue().startsWith("0")) {
                throw new LdifException(
                        line,
                        "the export ended with \"" + attribute.getValue()
                                + "\" and is incomplete; remove this line to serve it anyway");
            }
            if (!OUTSIDE_ENTRIES.contains(name)) {
                entries.add(new Numbered(line, new Entry("", attribute)));
                return entries.get(entries.size() - 1).entry;
            }
        } else if (!name.equals("changetype")) {
            current.addAttribute(attribute);
        } else if (!attribute.getValue().equalsIgnoreCase("add")) {
            throw new LdifException(
                    line,
                    "\"changetype: " + attribute.getValue() + "\" changes a directory; give a file of whole entries");
        }
        return current;
    }

    private static Attribute decode(int line, String content) {
        Matcher parts = ATTRIBUTE.matcher(content);
        if (!parts.matches()) {
            throw new LdifException(line, "expected \"name: value\"; a continued line starts with a space");
        }
        try {
            return switch (parts.group(2)) {
                case ":" -> new Attribute(Spellings.attribute(parts.group(1)), parts.group(3));
                case "::" ->
                    new Attribute(
                            Spellings.attribute(parts.group(1)),
                            Base64.getDecoder().decode(parts.group(3).replaceAll("\\s", "")));
                default ->
                    throw new LdifException(
                            line, "values are not fetched from URLs; put this one in as Base64, after ::");
            };
        } catch (IllegalArgumentException e) {
            throw new LdifException(line, "the value after :: is not Base64 (" + e.getMessage() + ")");
        }
    }

    /** A space before a fold belongs to the value, unless an editor has padded every line alike. */
    private static List<String> withoutPadding(List<String> lines) {
        String last = lines.stream().filter(line -> !line.isBlank()).reduce("", (earlier, later) -> later);
        String padding = last.substring(last.stripTrailing().length());
        if (!lines.stream().allMatch(line -> line.isBlank() || line.endsWith(padding))) {
            return lines;
        }
        return lines.stream()
                .map(line -> line.isBlank() ? "" : line.substring(0, line.length() - padding.length()))
                .toList();
    }

    private static List<Line> unfold(String text) {
        List<Line> lines = new ArrayList<>();
        // Files that were joined have a byte-order mark in the middle, and old Windows tools end one with Ctrl-Z.
        List<String> raw =
                text.replaceAll("(?m)^\\uFEFF+|\\x1A\\s*\\z", "").lines().toList();
        raw = withoutPadding(raw);
        for (int i = 0; i < raw.size(); i++) {
            String line = raw.get(i);
            boolean continues = i > 0
                    && line.startsWith(" ")
                    && !line.isBlank()
                    && !raw.get(i - 1).isBlank();
            if (continues) {
                lines.get(lines.size() - 1).text.append(line, 1, line.length());
            } else {
                lines.add(new Line(i + 1, new StringBuilder(line)));
            }
        }
        return lines;
    }
}
