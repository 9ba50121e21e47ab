package dev.leaftags.sample.web;

import dev.leaftags.directory.Entry;
import dev.leaftags.directory.Results;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.QuoteMode;

/** Writes people for a spreadsheet. */
final class PeopleCsv {
    private static final List<String> ATTRIBUTES = List.of("cn", "uid", "title", "ou", "l", "mail", "telephoneNumber");

    /** Every cell is quoted, since some spreadsheets also split at a semicolon. */
    private static final CSVFormat FORMAT = CSVFormat.RFC4180
            .builder()
            .setHeader("Name", "User name", "Title", "Department", "Location", "Mail", "Phone")
            .setQuoteMode(QuoteMode.ALL)
            .get();

    private static final Pattern FORMULA = Pattern.compile("[\t\r\n]|\\s*[=+@＝＋－＠-]");

    private PeopleCsv() {}

    static String write(Results people) throws IOException {
        // Excel reads UTF-8 only after a byte-order mark.
        StringBuilder out = new StringBuilder("\uFEFF");
        try (CSVPrinter csv = new CSVPrinter(out, FORMAT)) {
            for (Entry person : people) {
                csv.printRecord(ATTRIBUTES.stream().map(name -> asText(String.join(" | ", person.all(name)))));
            }
            if (people.isTruncated()) {
                csv.printRecord("More people match than this file lists. Narrow the search.");
            }
        }
        return out.toString();
    }

    /** A leading apostrophe keeps a spreadsheet from running a cell as a formula. */
    private static String asText(String value) {
        return FORMULA.matcher(value).lookingAt() ? "'" + value : value;
    }
}
