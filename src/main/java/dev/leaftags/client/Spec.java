package dev.leaftags.client;

import dev.leaftags.Limit;
import dev.leaftags.Memo;
import dev.leaftags.directory.Directory;
import dev.leaftags.directory.PageRequest;
import dev.leaftags.directory.Sort;
import dev.leaftags.directory.name.AttributeIds;
import dev.leaftags.directory.name.DirectoryName;
import dev.leaftags.directory.read.DirectoryReader;
import dev.leaftags.directory.read.HoleValues;
import dev.leaftags.quote.Hole;
import dev.leaftags.quote.HoleText;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.util.Assert;

/** What the descriptions of a search, a look-up and a following share. {@code S} is the one that is described. */
abstract class Spec<S> {
    private static final Memo<HoleText> NAMES = new Memo<>(DirectoryName::parse);

    final DirectoryReader reader;
    private final Map<String, @Nullable Object> parameters = new HashMap<>();
    private List<String> attributes = List.of();
    private Sort sort = Sort.NONE;
    private int page = 1;
    private int pageSize;

    Spec(DirectoryReader reader) {
        this.reader = reader;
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
        attributes = List.of(names);
        return self();
    }

    public S sort(String keys) {
        sort = Sort.parse(keys, LocaleContextHolder.getLocale())
                .orElseThrow(() -> new IllegalArgumentException(
                        '"' + keys + "\" is no list of attributes; write it as in sn,-givenName"));
        return self();
    }

    public S page(int number, int size) {
        page = number;
        pageSize = Math.max(1, size);
        return self();
    }

    List<String> selection() {
        return sort.addedTo(attributes);
    }

    PageRequest pageRequest() {
        return new PageRequest(sort, page, pageSize);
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
        return HoleValues.name(NAMES.apply(written), this::values);
    }

    Directory directoryFor(DirectoryName name) {
        return name.isInContainer() ? Directory.container() : reader.settings().directory();
    }

    /** What fills a hole may be an end user's, which is never a reason for an exception. */
    static String refuse(Limit.Exceeded e) {
        String message = "the input is " + e.getMessage();
        LoggerFactory.getLogger(DirectoryClient.class).warn("A read was refused: {}", message);
        return message;
    }
}
