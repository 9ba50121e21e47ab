package dev.leaftags.sample.web;

import dev.leaftags.directory.Entry;
import dev.leaftags.sample.ldap.Mapping;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.QuoteMode;
import org.jspecify.annotations.Nullable;

/** Writes people for a spreadsheet. */
final class PeopleCsv {
    private static final List<String> ROLES = List.of("login", "title", "department", "location", "mail", "phone");

    /** Every cell is quoted, since some spreadsheets also split at a semicolon. */
    private static final CSVFormat FORMAT = CSVFormat.RFC4180
            .builder()
            .setHeader("Name", "User name", "Title", "Department", "Location", "Mail", "Phone")
            .setQuoteMode(QuoteMode.ALL)
            .get();

    private static final Pattern FORMULA = Pattern.compile("[\t\r\n]|\\s*[=+@＝＋－＠-]");

    private PeopleCsv() {}

    /** Returns the file, with a last row that says what it lacks, if anything. */
    static String write(List<Entry> people, Mapping mapping, @Nullable String lack) throws IOException {
        // Excel reads UTF-8 only after a byte-order mark.
        StringBuilder out = new StringBuilder("\uFEFF");
        try (CSVPrinter csv = new CSVPrinter(out, FORMAT)) {
            for (Entry person : people) {
                csv.printRecord(cells(person, mapping).map(PeopleCsv::asText));
            }
            if (lack != null) {
                csv.printRecord(Stream.concat(Stream.of(lack), ROLES.stream().map(role -> "")));
            }
        }
        return out.toString();
    }

    private static Stream<String> cells(Entry person, Mapping mapping) {
        Stream<String> cells = ROLES.stream()
                .map(role -> person.all(mapping.of(role)).stream()
                        .map(value -> role.equals("phone") ? Phones.forSpreadsheet(value) : value)
                        .collect(Collectors.joining(" | ")));
        return Stream.concat(Stream.of(mapping.nameOf(person)), cells);
    }

    /** A leading apostrophe keeps a spreadsheet from running a cell as a formula. */
    private static String asText(String value) {
        return FORMULA.matcher(value).lookingAt() ? "'" + value : value;
    }
}
