package dev.leaftags.input.theme;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rows of a theme, by kind of control and by look. Immutable. */
public final class Theme {
    public static final String DEFAULT = "plain";
    public static final String SUMMARY = "summary";

    /** The look of the rows that name none. */
    public static final String USUAL = "";

    static final String GROUP = "group";

    /** The theme that this one takes its missing rows from, if any. */
    final @Nullable String parent;

    private final Map<String, Map<String, Layout>> byKind;

    Theme(Map<String, Map<String, Layout>> byKind, @Nullable String parent) {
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
        Map<String, Map<String, Layout>> merged = new HashMap<>();
        for (Theme theme : List.of(base, this)) {
            theme.byKind.forEach((kind, looks) ->
                    merged.computeIfAbsent(kind, unused -> new HashMap<>()).putAll(looks));
        }
        return new Theme(merged, null);
    }

    /** Returns a kind's row in a look, or null. A kind without a usual row of its own goes by a more general one. */
    public @Nullable Layout row(String kind, String look) {
        Map<String, Layout> looks = byKind.getOrDefault(kind, Map.of());
        Layout own = looks.get(look);
        String general = own != null || looks.containsKey(USUAL) ? null : generalOf(kind);
        return general == null ? own : row(general, look);
    }

    private static @Nullable String generalOf(String kind) {
        return switch (kind) {
            case "text", "checkbox", GROUP, SUMMARY -> null;
            case "radio" -> "checkbox";
            case "radio-group", "checkbox-group" -> GROUP;
            default -> "text";
        };
    }

    /** Returns the looks that a kind has, or for null those of all kinds. */
    public List<String> looks(@Nullable String kind) {
        return byKind.values().stream()
                .flatMap(looks -> looks.keySet().stream())
                .distinct()
                .sorted()
                .filter(look -> !look.equals(USUAL) && (kind == null || row(kind, look) != null))
                .toList();
    }
}
