package dev.leaftags.sample.ldap;

import dev.leaftags.directory.Entry;
import dev.leaftags.directory.Results;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.springframework.context.i18n.LocaleContextHolder;

/** One page of entries that several reads gave. Templates use it as they use a search's results. */
public record Listing(List<Entry> entries, int total, int page, int pages, boolean truncated) {
    private static final int PAGE_SIZE = 500;

    /** Gathers entries, each once. */
    static final class Gathered {
        final Map<String, Entry> byDn = new LinkedHashMap<>();
        boolean truncated;

        /** Returns those of the wanted entries that are new. */
        List<Entry> add(Results found, Predicate<Entry> wanted) {
            truncated |= found.isTruncated() || found.getError() != null;
            return found.stream()
                    .filter(wanted)
                    .filter(entry -> byDn.putIfAbsent(entry.getDn(), entry) == null)
                    .toList();
        }

        Listing page(int asked, Mapping mapping) {
            int pages = Math.max(1, (byDn.size() + PAGE_SIZE - 1) / PAGE_SIZE);
            int page = Math.max(1, Math.min(asked, pages));
            java.text.Collator collator = java.text.Collator.getInstance(LocaleContextHolder.getLocale());
            List<Entry> entries = byDn.values().stream()
                    .map(entry -> Map.entry(collator.getCollationKey(mapping.nameOf(entry)), entry))
                    .sorted(Map.Entry.comparingByKey())
                    .skip((page - 1L) * PAGE_SIZE)
                    .limit(PAGE_SIZE)
                    .map(Map.Entry::getValue)
                    .toList();
            return new Listing(entries, byDn.size(), page, pages, truncated);
        }
    }
}
