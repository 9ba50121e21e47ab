package dev.leaftags.sample.ldap;

import dev.leaftags.directory.Entry;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What tells an entry from a later one with its DN, and finds it after a rename. */
public record EntryId(String attribute, String value) {
    static final List<String> ATTRIBUTES = List.of("objectGUID", "nsUniqueId", "entryUUID");

    /** Returns nothing if the app's account may read none of the attributes. */
    public static Optional<EntryId> of(Entry entry) {
        return ATTRIBUTES.stream()
                .filter(entry::containsKey)
                .map(id -> new EntryId(id, Objects.toString(entry.get(id))))
                .findFirst();
    }

    public static Optional<EntryId> parse(@Nullable String text) {
        String[] parts = Objects.toString(text, "").split(":", 2);
        return parts.length == 2 && ATTRIBUTES.contains(parts[0])
                ? Optional.of(new EntryId(parts[0], parts[1]))
                : Optional.empty();
    }

    @Override
    public String toString() {
        return attribute + ":" + value;
    }
}
