package dev.leaftags.sample.web;

import dev.leaftags.directory.Entry;
import dev.leaftags.sample.ldap.Mapping;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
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

    Map<String, String> byRole() {
        return Map.of("login", text(uid), "name", text(cn), "givenName", text(givenName), "sn", text(sn));
    }

    Map<String, String> changedFrom(Names before) {
        Map<String, String> changed = new HashMap<>(byRole());
        changed.entrySet().removeAll(before.byRole().entrySet());
        return changed;
    }

    private static String text(@Nullable String typed) {
        return Objects.toString(typed, "").replaceAll("\\R", "").strip();
    }
}
