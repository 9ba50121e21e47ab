package dev.leaftags.input.theme;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows of a theme, by kind of control and by look. Immutable. */
public final class Theme {
    public static final String DEFAULT = "plain";
    public static final String SUMMARY = "summary";
    public static final String TEXT = "text";

    /** The kind of row that holds other controls than boxes. */
    public static final String FIELDSET = "fieldset";

    static final String GROUP = "group";

    /** The theme that this one takes its missing rows from, if any. */
    final @Nullable String parent;

    /** The rows of each kind. A theme's own come before its parent's, and those with a look before the usual one. */
    private final Map<String, List<ThemeRow>> byKind;

    Theme(Map<String, List<ThemeRow>> byKind, @Nullable String parent) {
        this.byKind = byKind;
        this.parent = parent;
    }

    /** Returns the kind of row for a group of checkboxes or of radio buttons. */
    public static String groupOf(String boxType) {
        return boxType + "-" + GROUP;
    }

    boolean isEmpty() {
        return byKind.isEmpty() && parent == null;
    }

    Theme extending(Theme base) {
        Map<String, List<ThemeRow>> merged = new HashMap<>(byKind);
        base.byKind.forEach((kind, rows) -> merged.merge(
                kind,
                rows,
                (own, inherited) ->
                        Stream.concat(own.stream(), inherited.stream()).toList()));
        return new Theme(merged, null);
    }

    /** Returns the first row of a kind that has all of some looks, else one that has any, else the usual one. */
    ThemeRow row(String kind, List<String> looks) {
        if (looks.isEmpty()) {
            return Objects.requireNonNull(usualRow(kind));
        }
        List<ThemeRow> rows =
                rows(kind).filter(row -> looks.containsAll(row.neededLooks)).toList();
        List<String> served = looks.stream()
                .filter(look -> rows.stream().anyMatch(row -> row.looks.contains(look)))
                .toList();
        return rows.stream()
                .filter(row -> row.looks.containsAll(served))
                .findFirst()
                .or(() -> rows.stream()
                        .filter(row -> !Collections.disjoint(row.looks, served))
                        .findFirst())
                .orElseThrow();
    }

    @Nullable
    ThemeRow usualRow(String kind) {
        ThemeRow own = ownUsualRow(kind);
        String general = own != null ? null : generalOf(kind);
        return general == null ? own : usualRow(general);
    }

    private @Nullable ThemeRow ownUsualRow(String kind) {
        for (ThemeRow row : byKind.getOrDefault(kind, List.of())) {
            if (row.neededLooks.isEmpty()) {
                return row;
            }
        }
        return null;
    }

    /** A kind without a usual row of its own also has the rows of a more general one. */
    private Stream<ThemeRow> rows(String kind) {
        Stream<ThemeRow> own = byKind.getOrDefault(kind, List.of()).stream();
        String general = ownUsualRow(kind) != null ? null : generalOf(kind);
        return general == null ? own : Stream.concat(own, rows(general));
    }

    private static @Nullable String generalOf(String kind) {
        return switch (kind) {
            case TEXT, "checkbox", GROUP, SUMMARY -> null;
            case "radio" -> "checkbox";
            case "radio-group", "checkbox-group", FIELDSET -> GROUP;
            default -> TEXT;
        };
    }

    /** Returns the looks that a kind has, or for null those of all kinds. */
    public List<String> looks(@Nullable String kind) {
        return (kind != null ? rows(kind) : byKind.values().stream().flatMap(List::stream))
                .flatMap(row -> row.looks.stream())
                .distinct()
                .sorted()
                .toList();
    }
}
