package dev.leaftags.jndi.action;

import dev.leaftags.quote.Hole;
import dev.leaftags.quote.HoleText;
import dev.leaftags.template.Directives;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads {@code jndi:page} and {@code jndi:page-size}. A bad number is the author's mistake only if it is written. */
final class Paging {
    private static final int LARGEST_REQUESTED_SIZE = 1_000;
    private static final int LARGEST_NUMBER = 999_999_999;
    private static final Pattern NUMBER = Pattern.compile("[+-]?[0-9]+");

    private Paging() {}

    static int page(ActionCall call) {
        return read(call, Jndi.PAGE, LARGEST_NUMBER);
    }

    static int size(ActionCall call) {
        return read(call, Jndi.PAGE_SIZE, LARGEST_REQUESTED_SIZE);
    }

    /** Returns the field that is an attribute's whole value, if one is. */
    static Optional<Hole.Field> fieldHole(Directives<Jndi> directives, Jndi attribute) {
        if (!directives.source(attribute).strip().startsWith("{")) {
            return Optional.empty();
        }
        HoleText text = directives.parse(attribute, source -> HoleText.parse(source, HoleText.Syntax.NAME));
        return text.onlyHole().filter(Hole.Field.class::isInstance).map(Hole.Field.class::cast);
    }

    static String fallback(Directives<Jndi> directives, Jndi attribute, Hole.Field field) {
        String written = Objects.toString(field.fallback(), "").strip();
        if (!written.matches("[0-9]{0,9}")) {
            throw directives.mistake(attribute, '"' + written + "\" is no default; use a whole number");
        }
        return written;
    }

    private static int read(ActionCall call, Jndi attribute, int most) {
        Directives<Jndi> directives = call.directives();
        Hole.Field field = fieldHole(directives, attribute).orElse(null);
        if (field != null) {
            String written = fallback(directives, attribute, field);
            // Without a default, leaving the parameter out must not lift the cap on a page's size.
            int fallback = !written.isEmpty() ? Integer.parseInt(written) : attribute == Jndi.PAGE ? 1 : most;
            List<String> asked = new Holes(call, attribute).fieldValues(field);
            return asked.isEmpty() || asked.get(0).equals(written) ? fallback : clamp(asked.get(0), most, fallback);
        }
        if (!directives.isComputed(attribute)) {
            return directives.count(attribute);
        }
        Object value = directives.value(attribute);
        if (value instanceof Number number) {
            return (int) Math.max(0, Math.min(LARGEST_NUMBER, number.longValue()));
        }
        return value == null ? 0 : clamp(value.toString().strip(), most, attribute == Jndi.PAGE ? 1 : most);
    }

    private static int clamp(String text, int most, int fallback) {
        return NUMBER.matcher(text).matches() ? (int) Math.max(1, Math.min(most, Double.parseDouble(text))) : fallback;
    }
}
