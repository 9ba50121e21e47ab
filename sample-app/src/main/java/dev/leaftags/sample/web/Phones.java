package dev.leaftags.sample.web;

import com.google.i18n.phonenumbers.NumberParseException;
import com.google.i18n.phonenumbers.PhoneNumberUtil;
import com.google.i18n.phonenumbers.Phonenumber;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes a written phone number into one that dials. */
final class Phones {
    private static final PhoneNumberUtil NUMBERS = PhoneNumberUtil.getInstance();

    private Phones() {}

    static String uri(String written) {
        try {
            Phonenumber.PhoneNumber number = NUMBERS.parse(written.replace("(0)", ""), null);
            return "tel:" + NUMBERS.format(number, PhoneNumberUtil.PhoneNumberFormat.E164)
                    + (number.hasExtension() ? ";ext=" + number.getExtension() : "");
        } catch (NumberParseException noCountry) {
            return Stream.of(written.split("(?i)e?x", 2))
                    .map(part -> part.replaceAll("[^+0-9]", ""))
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining(";ext=", "tel:", ""));
        }
    }

    /** A spreadsheet would compute a number that starts with a plus, so the country's code goes into parentheses. */
    static String forSpreadsheet(String written) {
        try {
            String country = "+" + NUMBERS.parse(written, null).getCountryCode();
            return written.startsWith(country)
                    ? "(" + country + ") " + written.substring(country.length()).replaceFirst("^[ .-]+", "")
                    : written;
        } catch (NumberParseException noCountry) {
            return written;
        }
    }
}
