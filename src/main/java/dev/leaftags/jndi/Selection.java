package dev.leaftags.jndi;

import dev.leaftags.directory.Sort;
import dev.leaftags.directory.name.AttributeIds;
import dev.leaftags.quote.Hole;
import dev.leaftags.template.Directives;
import dev.leaftags.value.Items;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.springframework.util.StringUtils;

/**
 * Which attributes an action reads, and which of them it sorts by.
 *
 * @param attributes the attributes to ask for; empty for all
 */
record Selection(List<String> attributes, Sort sort) {

    static Selection of(ActionCall call) {
        Directives<Jndi> directives = call.directives();
        List<String> named = attributes(call);
        Locale locale = call.context().getLocale();
        Hole.Field field = Paging.fieldHole(call, Jndi.SORT).orElse(null);
        String keys = Objects.toString(field != null ? field.fallback() : directives.text(Jndi.SORT), "");
        if (field == null && directives.isComputed(Jndi.SORT)) {
            // An expression may pass on a request parameter, so it gets a request's checks.
            Predicate<Sort> allowed = sort -> named.isEmpty() || isAmong(sort, named);
            return new Selection(
                    named,
                    Sort.parse(keys, locale)
                            .filter(allowed)
                            .orElseGet(() -> Sort.parse("", locale).orElseThrow()));
        }
        Sort written = Sort.parse(keys, locale)
                .orElseThrow(() -> directives.mistake(
                        Jndi.SORT, '"' + keys + "\" is no list of attributes; write it as in sn,-givenName"));
        Sort sort = field == null
                ? written
                : Sort.parse(String.join(",", new Holes(call, Jndi.SORT).fieldValues(field)), locale)
                        .filter(asked -> !asked.attributes().isEmpty() && isAmong(asked, named))
                        .orElse(written);
        return new Selection(withKeys(named, written), sort);
    }

    private static boolean isAmong(Sort sort, List<String> named) {
        return sort.attributes().stream().allMatch(key -> named.stream().anyMatch(key::equalsIgnoreCase));
    }

    /** The author's own keys are read too, or the rows would silently stay unsorted. */
    private static List<String> withKeys(List<String> named, Sort written) {
        if (named.isEmpty() || isAmong(written, named)) {
            return named;
        }
        return Stream.concat(named.stream(), written.attributes().stream().filter(key -> !AttributeIds.isSecret(key)))
                .distinct()
                .toList();
    }

    /** Returns the attributes that the author named. */
    static List<String> attributes(ActionCall call) {
        Directives<Jndi> directives = call.directives();
        String separator = call.action() == Jndi.SEARCH || call.action() == Jndi.RESULTS
                ? directives.text(Jndi.ATTRIBUTE_SEPARATOR)
                : null;
        List<String> names = new ArrayList<>();
        for (Object item : Items.of(directives.value(Jndi.ATTRIBUTES))) {
            Collections.addAll(
                    names,
                    StringUtils.tokenizeToStringArray(
                            String.valueOf(item), Objects.toString(separator, ",") + " \t\r\n"));
        }
        for (String name : names) {
            if (!name.equals("*") && !name.equals("+") && !AttributeIds.isValid(name)) {
                throw directives.mistake(
                        Jndi.ATTRIBUTES, '"' + name + "\" is no attribute name; write them as in cn,mail");
            }
        }
        return names;
    }
}
