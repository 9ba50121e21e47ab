package dev.leaftags.directory.read;

import dev.leaftags.directory.Child;
import dev.leaftags.directory.filter.FilterValues;
import dev.leaftags.directory.name.DirectoryName;
import dev.leaftags.quote.Hole;
import dev.leaftags.quote.HoleText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ObjectUtils;

/** Reads whatever fills a hole as the values that it stands for. */
public final class HoleValues {
    private HoleValues() {}

    /** An array or a collection is several values, but bytes are one. An entry and a child stand for their DNs. */
    public static List<?> of(@Nullable Object value) {
        Collection<?> all = value instanceof Collection<?> several
                ? several
                : ObjectUtils.isArray(value) && !(value instanceof byte[])
                        ? Arrays.asList(ObjectUtils.toObjectArray(value))
                        : Collections.singleton(value);
        List<Object> values = new ArrayList<>();
        for (Object one : all) {
            if (one != null) {
                values.add(one instanceof Child child ? child.getDn() : one);
            }
        }
        return values;
    }

    /** Fills a name's holes. A hole with several different values makes the name nothing. */
    public static DirectoryName name(HoleText text, Function<Hole, List<?>> filling) {
        Map<Hole, String> values = new HashMap<>();
        for (Hole hole : text.holes()) {
            List<String> texts = filling.apply(hole).stream()
                    .map(FilterValues::text)
                    .distinct()
                    .toList();
            if (texts.size() > 1) {
                return new DirectoryName(
                        text, Map.of(), "a hole in the name has " + texts.size() + " values, and takes only one");
            }
            texts.forEach(value -> values.put(hole, value));
        }
        return new DirectoryName(text, values, null);
    }
}
