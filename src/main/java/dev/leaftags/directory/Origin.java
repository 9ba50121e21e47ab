package dev.leaftags.directory;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What an entry knows of its reading until it is stored.
 *
 * @param directory where it was read
 * @param siblings the rows that are shown together with it, its own included; empty if it stands alone
 * @param onAbsent is told each attribute that is asked for in vain
 * @hidden Internal, and may change in any release.
 */
public record Origin(@Nullable Directory directory, List<Row> siblings, Consumer<String> onAbsent) {
    public static final Origin NONE = new Origin(null, List.of(), name -> {});

    public static Origin in(Directory directory) {
        return new Origin(directory.top(), List.of(), NONE.onAbsent);
    }

    public static Origin of(Entry entry) {
        return entry.origin();
    }

    public Origin among(List<Row> rows) {
        return new Origin(directory, rows, onAbsent);
    }
}
