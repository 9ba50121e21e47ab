package dev.leaftags.jndi.action;

import dev.leaftags.directory.name.AttributeIds;
import dev.leaftags.directory.read.ReadOptions;
import dev.leaftags.directory.values.Sort;
import dev.leaftags.quote.Hole;
import dev.leaftags.template.Directives;
import dev.leaftags.value.Items;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/**
 * Which attributes an action reads, and which of them it sorts by.
 *
 * @param attributes the attributes to ask for; empty for all
 */
record Selection(List<String> attributes, Sort sort) {

    private static final Function<Directives<Jndi>, List<String>> WRITTEN = Selection::read;

    static Selection of(ActionCall call) {
        Directives<Jndi> directives = call.directives();
        List<String> named = attributes(call);
        if (!directives.has(Jndi.SORT)) {
            return new Selection(named, Sort.NONE);
        }
        Locale locale = call.context().getLocale();
        Hole.Field field = Paging.fieldHole(directives, Jndi.SORT).orElse(null);
        String keys = Objects.toString(field != null ? field.fallback() : directives.text(Jndi.SORT), "");
        if (field == null && directives.isComputed(Jndi.SORT)) {
            // An expression may pass on a request parameter, so it gets a request's checks.
            Sort asked = Sort.parse(keys, locale).orElse(Sort.NONE);
            reportLeftOut(directives, asked, named);
            return new Selection(named, named.isEmpty() || isAmong(asked, named) ? asked : Sort.NONE);
        }
        Sort written = writtenSort(directives, keys, locale);
        Sort sort = field == null
                ? written
                : Sort.parse(String.join(",", new Holes(call, Jndi.SORT).fieldValues(field)), locale)
                        .filter(asked -> !asked.attributes().isEmpty() && isAmong(asked, named))
                        .orElse(written);
        // The author's own keys are read too, or the rows would silently stay unsorted.
        List<String> read = written.addedTo(named);
        reportLeftOut(directives, written, read);
        return new Selection(read, sort);
    }

    private static Sort writtenSort(Directives<Jndi> directives, String keys, Locale locale) {
        return Sort.parse(keys, locale)
                .orElseThrow(() -> directives.mistake(
                        Jndi.SORT, '"' + keys + "\" is no list of attributes; write it as in sn,-givenName"));
    }

    /** Returns the keys that the author wrote, as the sort or as its hole's default. */
    static List<String> writtenKeys(Directives<Jndi> directives) {
        String keys = Paging.fieldHole(directives, Jndi.SORT)
                .map(field -> Objects.toString(field.fallback(), ""))
                .orElse(directives.isComputed(Jndi.SORT) ? "" : directives.source(Jndi.SORT));
        return writtenSort(directives, keys, Locale.ROOT).attributes();
    }

    /** Returns the attributes that the author wrote out. */
    static List<String> writtenAttributes(Directives<Jndi> directives) {
        return directives.isComputed(Jndi.ATTRIBUTES) || directives.isComputed(Jndi.ATTRIBUTE_SEPARATOR)
                ? List.of()
                : read(directives, directives.text(Jndi.ATTRIBUTE_SEPARATOR));
    }

    private static void reportLeftOut(Directives<Jndi> directives, Sort sort, List<String> named) {
        for (String key : sort.attributes()) {
            if (!named.isEmpty()
                    && named.stream().noneMatch(one -> AttributeIds.isSame(key, one))
                    && TemplateCaller.isWrittenIn(key, directives.source(Jndi.SORT))) {
                directives.slip(Jndi.SORT, () -> TemplateCaller.leftOut(key, named, directives.vocabulary()));
            }
        }
    }

    private static boolean isAmong(Sort sort, List<String> named) {
        return sort.attributes().stream()
                .allMatch(key -> named.stream().anyMatch(one -> AttributeIds.isSame(key, one)));
    }

    /** Returns the attributes that the author named. */
    static List<String> attributes(ActionCall call) {
        Directives<Jndi> directives = call.directives();
        if (directives.has(Jndi.ATTRIBUTE_SEPARATOR)
                && (call.action() == Jndi.SEARCH || call.action() == Jndi.RESULTS)) {
            return read(directives, directives.text(Jndi.ATTRIBUTE_SEPARATOR));
        }
        return directives.isComputed(Jndi.ATTRIBUTES) ? read(directives) : directives.cachedPerSpelling(WRITTEN);
    }

    private static List<String> read(Directives<Jndi> directives) {
        return read(directives, null);
    }

    private static List<String> read(Directives<Jndi> directives, @Nullable String separator) {
        List<String> names = new ArrayList<>();
        for (Object item : Items.of(directives.value(Jndi.ATTRIBUTES))) {
            Collections.addAll(
                    names,
                    StringUtils.tokenizeToStringArray(
                            String.valueOf(item), Objects.toString(separator, ",") + " \t\r\n"));
        }
        for (String name : names) {
            if (!AttributeIds.isRequestable(name)) {
                throw directives.mistake(
                        Jndi.ATTRIBUTES, '"' + name + "\" is no attribute name; write them as in cn,mail");
            }
        }
        return names.stream().distinct().toList();
    }

    /** Returns the options that searches and follows share. */
    ReadOptions options(ActionCall call, boolean paged) {
        ReadOptions options = new ReadOptions();
        options.attributes = attributes;
        options.sort = sort;
        options.countLimit = call.directives().count(Jndi.COUNT_LIMIT);
        if (paged) {
            options.page = Paging.page(call);
            options.pageSize = Paging.size(call);
        }
        return options;
    }
}
