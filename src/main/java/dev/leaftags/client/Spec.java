package dev.leaftags.client;

import dev.leaftags.directory.DirectoryException;
import dev.leaftags.directory.Results;
import dev.leaftags.directory.name.AttributeIds;
import dev.leaftags.directory.name.DirectoryName;
import dev.leaftags.directory.read.DirectoryReader;
import dev.leaftags.directory.read.HoleValues;
import dev.leaftags.directory.read.ReadOptions;
import dev.leaftags.directory.values.EntryType;
import dev.leaftags.directory.values.Sort;
import dev.leaftags.quote.Hole;
import dev.leaftags.support.Limit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.util.Assert;

/** What the descriptions of a search, a look-up and a following share. {@code S} is the one that is described. */
abstract class Spec<S> {

    final DirectoryReader reader;
    final JavaCaller caller;
    private final Map<String, @Nullable Object> parameters = new HashMap<>();
    final ReadOptions options = new ReadOptions();

    Spec(JavaCaller caller) {
        this.reader = caller.reader;
        this.caller = caller;
    }

    abstract S self();

    public S param(String name, @Nullable Object value) {
        parameters.put(name, value);
        return self();
    }

    public S attributes(String... names) {
        for (String name : names) {
            Assert.isTrue(
                    AttributeIds.isRequestable(name),
                    () -> '"' + name + "\" is no attribute name; pass each as an argument of its own");
        }
        options.attributes = List.of(names);
        return self();
    }

    public S sort(String keys) {
        options.sort = Sort.parse(keys, LocaleContextHolder.getLocale())
                .orElseThrow(() -> new IllegalArgumentException(
                        '"' + keys + "\" is no list of attributes; write it as in sn,-givenName"));
        return self();
    }

    public S page(int number, int size) {
        options.page = number;
        options.pageSize = size;
        return self();
    }

    public S cache(String name) {
        options.cache = reader.settings().cache(name);
        return self();
    }

    /** Reads the entries and the attributes that a class is for. */
    <T> List<T> list(Class<T> type, Supplier<Results> reading) {
        attributes(EntryType.of(type).attributes());
        options.objectClasses = EntryType.of(type).objectClasses();
        try {
            return mapped(reading.get(), type);
        } finally {
            options.objectClasses = List.of();
        }
    }

    /** A list has no place for a flag, so one that is not whole is a failure. */
    static <T> List<T> mapped(Results results, Class<T> type) {
        if (results.getError() != null || results.isTruncated()) {
            throw new DirectoryException(
                    "The list of " + type.getSimpleName() + " is not whole: "
                            + Objects.requireNonNullElse(
                                    results.getError(),
                                    "a limit of the server or leaftags.jndi.max-entries cut it after "
                                            + results.getTotal()
                                            + " entries; raise the limit, or use results() or stream()"),
                    null);
        }
        return results.stream().map(entry -> entry.as(type)).toList();
    }

    List<?> values(Hole hole) {
        if (!(hole instanceof Hole.Field field)) {
            throw new IllegalArgumentException(
                    ((Hole.Expression) hole).source() + " is a template's expression; write a hole as {name}");
        }
        if (!parameters.containsKey(field.name()) && field.fallback() == null) {
            throw new IllegalArgumentException("the hole {" + field.name() + "} has no value; call param(\""
                    + field.name() + "\", value), with null for none");
        }
        Object given = parameters.get(field.name());
        return HoleValues.of(given != null ? given : field.fallback());
    }

    DirectoryName fillName(String written) {
        return HoleValues.name(DirectoryName.parse(written), this::values);
    }

    /** What fills a hole may be an end user's, which is never a reason for an exception. */
    static String refuse(Limit.Exceeded e) {
        String message = "the input is " + e.getMessage();
        LoggerFactory.getLogger(DirectoryClient.class).warn("A read was refused: {}", message);
        return message;
    }
}
