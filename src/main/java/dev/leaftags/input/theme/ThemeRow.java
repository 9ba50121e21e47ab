package dev.leaftags.input.theme;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.thymeleaf.model.ITemplateEvent;

/** One element of a theme's file that has {@code data-row}. It is read anew for each set of looks. Thread-safe. */
final class ThemeRow {
    /** The looks that must be asked for to get this row; empty for a usual one. */
    final List<String> neededLooks;

    /** Those, and the looks that are states of this row. */
    final Set<String> looks = new HashSet<>();

    private final String theme;
    private final List<ITemplateEvent> events;
    private final Layout plain;
    private final Map<List<String>, Layout> inLooks = new ConcurrentHashMap<>();

    ThemeRow(String theme, List<ITemplateEvent> events, List<String> neededLooks) {
        this.theme = theme;
        this.events = List.copyOf(events);
        this.neededLooks = neededLooks;
        PartReader reader = new PartReader(theme, events, List.of());
        this.plain = new Layout(reader.row());
        looks.addAll(neededLooks);
        looks.addAll(reader.mentionedLooks);
    }

    Layout layout(List<String> asked) {
        return asked.isEmpty()
                ? plain
                : inLooks.computeIfAbsent(
                        asked.stream()
                                .filter(looks::contains)
                                .sorted()
                                .distinct()
                                .toList(),
                        own -> new Layout(new PartReader(theme, events, own).row()));
    }
}
