package dev.leaftags.sample.web;

import dev.leaftags.directory.Entry;
import dev.leaftags.directory.Results;
import dev.leaftags.sample.ldap.Mapping;
import dev.leaftags.sample.ldap.PeopleSearch;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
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

    /** Says why a search's people are not all that match; null if they are. */
    static @Nullable String lack(PeopleSearch.Found found) {
        if (found.people().getError() != null) {
            return "This search was not run: " + found.people().getError();
        }
        return found.people().isTruncated() || !found.skipped().isEmpty()
                ? "More people match than this file lists, or may do. Narrow the search."
                : null;
    }

    static String write(Results people, @Nullable String lack, Mapping mapping) throws IOException {
        // Excel reads UTF-8 only after a byte-order mark.
        StringBuilder out = new StringBuilder("\uFEFF");
        try (CSVPrinter csv = new CSVPrinter(out, FORMAT)) {
            for (Entry person : people) {
                Stream<String> cells = ROLES.stream().map(role -> String.join(" | ", person.all(mapping.of(role))));
                csv.printRecord(
                        Stream.concat(Stream.of(mapping.nameOf(person)), cells).map(PeopleCsv::asText));
            }
            if (lack != null) {
                csv.printRecord(lack);
            }
        }
        return out.toString();
    }

    /** A leading apostrophe keeps a spreadsheet from running a cell as a formula. */
    private static String asText(String value) {
        return FORMULA.matcher(value).lookingAt() ? "'" + value : value;
    }
}
