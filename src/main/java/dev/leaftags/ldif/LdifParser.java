package dev.leaftags.ldif;

import com.unboundid.asn1.ASN1OctetString;
import com.unboundid.ldap.sdk.Attribute;
import com.unboundid.ldap.sdk.Entry;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/**
 * Groups the lines of one file into entries, as leniently as is safe.
 *
 * <p>UnboundID's reader is not used: it names only the line where an entry starts, merges entries that lack an empty
 * line between them, refuses the output of {@code ldapsearch}, and always opens the files that values name.
 */
final class LdifParser {
    private static final Pattern ATTRIBUTE = Pattern.compile("([^\\s:;][^\\s:]*)\\s*(:[:<]?)\\s*(.*)", Pattern.DOTALL);

    /** Active Directory sends many values in ranges, of which the last ends with a star. */
    private static final Pattern RANGE = Pattern.compile("(?i);range=[0-9]+-([0-9]+|\\*)");

    /** These are the file's version, and what {@code ldapsearch} prints besides entries. */
    private static final Set<String> OUTSIDE_ENTRIES =
            Set.of("version", "search", "result", "ref", "control", "pagedresults");

    private final boolean readsFiles;
    private final List<Written> entries = new ArrayList<>();
    private @Nullable Written current;

    /** In the summary of a search, each control of the server's may add a line of its own name. */
    private boolean inSummary;

    /** An entry as it stands in the file. Its DN is empty if it has none. */
    static final class Written {
        final LdifText.Line start;
        final String dn;
        private final Map<String, String> names = new HashMap<>();
        private final Map<String, Set<ASN1OctetString>> values = new LinkedHashMap<>();
        private final Map<String, Boolean> hasLastRange = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

        Written(LdifText.Line start, String dn) {
            this.start = start;
            this.dn = dn;
        }

        private void add(String name, byte[] value) {
            String firstSpelling = names.computeIfAbsent(name.toLowerCase(Locale.ROOT), unused -> name);
            values.computeIfAbsent(firstSpelling, unused -> new LinkedHashSet<>())
                    .add(new ASN1OctetString(value));
        }

        /** Returns the attributes that came in ranges, without the last one. */
        List<String> cutAttributes() {
            return hasLastRange.entrySet().stream()
                    .filter(attribute -> !attribute.getValue())
                    .map(Map.Entry::getKey)
                    .toList();
        }

        Entry toEntry() {
            return new Entry(
                    dn,
                    values.entrySet().stream()
                            .map(attribute -> new Attribute(
                                    attribute.getKey(), attribute.getValue().toArray(ASN1OctetString[]::new)))
                            .toList());
        }
    }

    LdifParser(boolean readsFiles) {
        this.readsFiles = readsFiles;
    }

    List<Written> parse(List<LdifText.Line> lines) {
        for (LdifText.Line line : lines) {
            if (line.text().isEmpty()) {
                current = null;
                inSummary = false;
            } else if (!line.text().startsWith("#")) {
                Matcher parts = ATTRIBUTE.matcher(line.text());
                if (!parts.matches()) {
                    throw line.problem("expected \"name: value\"; a continued line starts with a space");
                }
                String name = Spellings.attribute(parts.group(1));
                take(line, name, value(line, parts.group(2), parts.group(3)));
                Matcher range = RANGE.matcher(parts.group(1));
                if (current != null && range.find()) {
                    current.hasLastRange.merge(name, range.group(1).equals("*"), Boolean::logicalOr);
                }
            }
        }
        return entries;
    }

    private void take(LdifText.Line line, String name, byte[] value) {
        Written entry = current;
        if (name.equalsIgnoreCase("dn")) {
            begin(line, text(value));
        } else if (entry == null) {
            takeOutsideEntry(line, name, value);
        } else if (name.equalsIgnoreCase("changetype") && isDirective(entry, text(value))) {
            if (!text(value).equalsIgnoreCase("add")) {
                throw line.problem(
                        "\"changetype: " + text(value) + "\" changes a directory; give a file of whole entries");
            }
            // Before this line, only the request's controls can have that name.
            entry.values.remove(entry.names.remove("control"));
        } else {
            entry.add(name, value);
        }
    }

    private void takeOutsideEntry(LdifText.Line line, String name, byte[] value) {
        if (name.equalsIgnoreCase("result") && !text(value).startsWith("0")) {
            throw line.problem("the export ended with \"" + text(value)
                    + "\" and is incomplete; remove this line to serve it anyway");
        }
        inSummary |= name.equalsIgnoreCase("search");
        if (!inSummary && !OUTSIDE_ENTRIES.contains(name.toLowerCase(Locale.ROOT))) {
            begin(line, "").add(name, value);
        }
    }

    private Written begin(LdifText.Line line, String dn) {
        Written entry = new Written(line, dn);
        entries.add(entry);
        current = entry;
        return entry;
    }

    /** Further down, {@code changeType} may be an ordinary attribute, as it is in a server's log of changes. */
    private static boolean isDirective(Written entry, String value) {
        return Set.of("control").containsAll(entry.names.keySet())
                || (value.matches("(?i)add|delete|modify|modr?dn")
                        && !StringUtils.startsWithIgnoreCase(entry.dn, "changenumber="));
    }

    private static String text(byte[] value) {
        return new String(value, StandardCharsets.UTF_8);
    }

    private byte[] value(LdifText.Line line, String separator, String written) {
        if (separator.equals(":<")) {
            return contentOf(line, written);
        }
        try {
            return separator.equals(":")
                    ? written.getBytes(StandardCharsets.UTF_8)
                    : Base64.getDecoder().decode(written.replaceAll("\\s", ""));
        } catch (IllegalArgumentException e) {
            throw line.problem("the value after :: is not Base64 (" + e.getMessage() + ")");
        }
    }

    private byte[] contentOf(LdifText.Line line, String url) {
        if (!readsFiles || !StringUtils.startsWithIgnoreCase(url, "file:")) {
            throw line.problem((readsFiles ? "only a file: URL is read" : "values are not fetched from URLs")
                    + "; put this one in as Base64, after ::");
        }
        String path = url.substring("file:".length()).replaceFirst("^/+", "/");
        try {
            File file = new File(path);
            return Files.readAllBytes(
                    (file.exists() ? file : new File(StringUtils.uriDecode(path, StandardCharsets.UTF_8))).toPath());
        } catch (IOException | IllegalArgumentException e) {
            throw line.problem(url + " cannot be read: " + e);
        }
    }
}
