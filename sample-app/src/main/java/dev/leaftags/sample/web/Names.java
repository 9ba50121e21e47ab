package dev.leaftags.sample.web;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What an admin enters to add or rename a person. The components are named as the attributes are. */
record Names(
        @NotBlank(message = "Enter a user name.")
        @Size(max = 64)
        @Pattern(regexp = "|" + Links.PATH_SAFE, message = "Use letters, digits and . _ - @ only.")
        @Nullable
        String uid,

        @NotBlank(message = "Enter the full name.") @Size(max = 100) @Nullable
        String cn,

        @Size(max = 100) @Nullable String givenName,

        @NotBlank(message = "Enter the family name.") @Size(max = 100) @Nullable
        String sn) {

    static final Names UNTOUCHED = new Names(null, null, null, null);

    String userName() {
        return text(uid);
    }

    Map<String, String> attributes() {
        return Map.of("uid", text(uid), "cn", text(cn), "givenName", text(givenName), "sn", text(sn));
    }

    private static String text(@Nullable String typed) {
        return Objects.toString(typed, "").strip();
    }
}
