package dev.leaftags.template;

import dev.leaftags.quote.Markup;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.thymeleaf.engine.AttributeName;
import org.thymeleaf.model.IAttribute;

/** One dialect's attributes as some tag has them, checked against their declarations. All such tags share it. */
final class OwnAttributes<A extends Enum<A>> {
    /** The attributes in the order in which they are written. */
    final List<A> present;

    final EnumMap<A, Value> values;
    final Readings readings = new Readings();

    /**
     * How one attribute is written.
     *
     * @param source the unescaped value
     * @param computed whether that is an expression
     */
    record Value(AttributeName name, String source, boolean computed) {}

    OwnAttributes(Class<A> type, Map<A, IAttribute> written, Markup markup) {
        this.present = List.copyOf(written.keySet());
        this.values = new EnumMap<>(type);
        written.forEach((meaning, attribute) -> {
            String source = markup.unescape(Objects.toString(attribute.getValue(), ""));
            values.put(
                    meaning,
                    new Value(
                            attribute.getAttributeDefinition().getAttributeName(),
                            source,
                            Expressions.isExpression(source)));
        });
    }
}
