package dev.leaftags.sample.web;

import dev.leaftags.directory.Entry;
import dev.leaftags.sample.ldap.Mapping;
import java.io.IOException;
import java.text.CollationKey;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.QuoteMode;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContextHolder;

/** Writes people for a spreadsheet. */
final class PeopleCsv {
    static final String CUT = "More people match than this file lists, or may do. Narrow the search.";

    private static final List<String> ROLES = List.of("login", "title", "department", "location", "mail", "phone");

    /** Every cell is quoted, since some spreadsheets also split at a semicolon. */
    private static final CSVFormat FORMAT = CSVFormat.RFC4180
            .builder()
            .setHeader("Name", "User name", "Title", "Department", "Location", "Mail", "Phone")
            .setQuoteMode(QuoteMode.ALL)
            .get();

    private static final Pattern FORMULA = Pattern.compile("[\t\r\n]|\\s*[=+@＝＋－＠-]");

    private final Mapping mapping;
    private final List<String> keys;
    private final java.text.Collator collator = java.text.Collator.getInstance(LocaleContextHolder.getLocale());
    private final List<Line> lines = new ArrayList<>();

    private record Line(List<String> cells, List<CollationKey> keys) {}

    /** Takes the order of the list, such as {@code -l,cn}. */
    PeopleCsv(Mapping mapping, @Nullable String sort) {
        this.mapping = mapping;
        this.keys = List.of((sort != null && sort.matches("-?\\w+(,-?\\w+){0,3}") ? sort : "sn,cn").split(","));
    }

    void add(Entry person) {
        Stream<String> cells = ROLES.stream()
                .map(role -> person.all(mapping.of(role)).stream()
                        .map(value -> role.equals("phone") ? Phones.forSpreadsheet(value) : value)
                        .collect(Collectors.joining(" | ")));
        lines.add(new Line(
                Stream.concat(Stream.of(mapping.nameOf(person)), cells)
                        .map(PeopleCsv::asText)
                        .toList(),
                keys.stream()
                        .map(key -> collator.getCollationKey(Objects.toString(person.get(key.replace("-", "")), "")))
                        .toList()));
    }

    /** Returns the file, with a last row that says what it lacks, if anything. */
    String write(@Nullable String lack) throws IOException {
        for (int i = keys.size() - 1; i >= 0; i--) {
            int key = i;
            lines.sort(Comparator.<Line, Boolean>comparing(
                            line -> line.keys.get(key).getSourceString().isEmpty())
                    .thenComparing(
                            line -> line.keys.get(key),
                            keys.get(i).startsWith("-")
                                    ? Comparator.<CollationKey>reverseOrder()
                                    : Comparator.<CollationKey>naturalOrder()));
        }
        // Excel reads UTF-8 only after a byte-order mark.
        StringBuilder out = new StringBuilder("\uFEFF");
        try (CSVPrinter csv = new CSVPrinter(out, FORMAT)) {
            csv.printRecords(lines.stream().map(Line::cells));
            if (lack != null) {
                csv.printRecord(Stream.concat(Stream.of(lack), ROLES.stream().map(role -> "")));
            }
        }
        return out.toString();
    }

    /** A leading apostrophe keeps a spreadsheet from running a cell as a formula. */
    private static String asText(String value) {
        return FORMULA.matcher(value).lookingAt() ? "'" + value : value;
    }
}
