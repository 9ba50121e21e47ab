package dev.leaftags.sample.web;

import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a person may change about themselves. The components are named as the attributes are.
 *
 * @param seen each value as the form first showed it, so that a field left alone never undoes someone else's change
 */
record Profile(
        @Size(max = 100) @Nullable String title,
        @Email @Size(max = 200) @Nullable String mail,

        @Pattern(regexp = PHONE, message = PHONE_HELP) @Size(max = 40) @Nullable
        String telephoneNumber,

        @Pattern(regexp = PHONE, message = PHONE_HELP) @Size(max = 40) @Nullable
        String mobile,

        @Size(max = 100) @Nullable String ou,
        @Size(max = 100) @Nullable String l,
        @Size(max = 1_000) @Nullable String description,
        @Nullable Map<String, String> seen) {

    static final Profile UNTOUCHED = new Profile(null, null, null, null, null, null, null, null);
    private static final String PHONE = "[+0-9 ()./x-]*";
    private static final String PHONE_HELP = "Use digits, spaces and + ( ) - only.";

    /** Returns the new value of each attribute that the person changed. */
    Map<String, String> changes() {
        Map<String, String> changes = new LinkedHashMap<>();
        compare("title", title, changes);
        compare("mail", mail, changes);
        compare("telephoneNumber", telephoneNumber, changes);
        compare("mobile", mobile, changes);
        compare("ou", ou, changes);
        compare("l", l, changes);
        compare("description", description, changes);
        return changes;
    }

    private void compare(String attribute, @Nullable String typed, Map<String, String> changes) {
        String before = seen == null ? null : seen.get(attribute);
        if (typed != null && (before == null || !plain(attribute, typed).equals(plain(attribute, before)))) {
            changes.put(attribute, plain(attribute, typed));
        }
    }

    /** A browser rewrites the line breaks of a textarea, and drops those of an input. */
    private static String plain(String attribute, String text) {
        return text.replaceAll("\\R", attribute.equals("description") ? "\n" : "")
                .strip();
    }
}
