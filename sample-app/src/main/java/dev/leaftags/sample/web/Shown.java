package dev.leaftags.sample.web;

import dev.leaftags.directory.Entry;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A value of a further attribute as a reader sees it, with the address that it links to. */
public record Shown(String text, @Nullable String link) {
    /** A {@code labeledURI} has its label after a space. */
    private static final Pattern WEB_ADDRESS = Pattern.compile("(?i)(https?://\\S+)(?: +(.+))?");

    private static final Pattern GENERALIZED_TIME = Pattern.compile("[0-9]{10,14}([.,][0-9]+)?(Z|[+-][0-9]{4})");

    /** A plain number is a time only in attributes with such names. */
    private static final Pattern NAME_OF_TIME =
            Pattern.compile("(?i).*(time|timestamp|expires?|lastset|lastlogon|lastchange)");

    private static final DateTimeFormatter DAY =
            DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH).withZone(ZoneOffset.UTC);

    static Shown of(String attribute, String value) {
        Matcher address = WEB_ADDRESS.matcher(value);
        if (address.matches()) {
            return new Shown(Objects.toString(address.group(2), value), address.group(1));
        }
        boolean generalized = GENERALIZED_TIME.matcher(value).matches();
        if (!generalized && !NAME_OF_TIME.matcher(attribute).matches()) {
            return new Shown(value, null);
        }
        Instant time = Entry.of("", Map.of(attribute, value)).instant(attribute);
        boolean known = time != null && (generalized || time.isAfter(Instant.EPOCH));
        return new Shown(known ? DAY.format(time) : value.matches("0|-1|" + Long.MAX_VALUE) ? "Never" : value, null);
    }
}
