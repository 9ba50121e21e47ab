package dev.leaftags.sample.web;

import dev.leaftags.directory.Entry;
import dev.leaftags.sample.ldap.Mapping;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What an admin enters to add or rename a person. */
record Names(
        @NotBlank(message = "Enter a user name.") @Size(max = 64) @Nullable
        String uid,

        @NotBlank(message = "Enter the full name.") @Size(max = 100) @Nullable
        String cn,

        @Size(max = 100) @Nullable String givenName,

        @NotBlank(message = "Enter the family name.") @Size(max = 100) @Nullable
        String sn) {

    static Names of(Entry person, Mapping m) {
        return new Names(person.get(m.of("login")), m.nameOf(person), person.get("givenName"), person.get("sn"));
    }

    static Names of(Map<String, String> draft) {
        return new Names(draft.get("uid"), draft.get("cn"), draft.get("givenName"), draft.get("sn"));
    }

    Map<String, String> byField() {
        return Map.of("uid", text(uid), "cn", text(cn), "givenName", text(givenName), "sn", text(sn));
    }

    static Map<String, String> byRole(Map<String, String> byField) {
        Map<String, String> roles = Map.of("uid", "login", "cn", "name");
        return byField.entrySet().stream()
                .collect(Collectors.toMap(
                        field -> roles.getOrDefault(field.getKey(), field.getKey()), Map.Entry::getValue));
    }

    private static String text(@Nullable String typed) {
        return Objects.toString(typed, "").replaceAll("\\R", "").strip();
    }
}
