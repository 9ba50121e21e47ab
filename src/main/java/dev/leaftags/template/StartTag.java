package dev.leaftags.template;

import java.util.Optional;
import java.util.function.Predicate;
import org.thymeleaf.model.IAttribute;

/**
 * An element's start tag without a dialect's attributes, for writing the element as one text. That is about three times
 * as fast as having Thymeleaf change it.
 */
public final class StartTag {
    private StartTag() {}

    /** Returns the tag without its end; empty if another processor has yet to see one of its attributes. */
    public static <A extends Enum<A> & Declared> Optional<String> of(Directives<A> element) {
        StringBuilder out = new StringBuilder();
        append(element, name -> false, out);
        return element.others().stream()
                        .anyMatch(other -> other.getAttributeDefinition().hasAssociatedProcessors())
                ? Optional.empty()
                : Optional.of(out.toString());
    }

    /** Appends the tag without its end, leaving out some more attributes. */
    public static <A extends Enum<A> & Declared> void append(
            Directives<A> element, Predicate<String> leftOut, StringBuilder out) {
        out.append('<').append(element.tag().getElementCompleteName());
        for (IAttribute attribute : element.others()) {
            if (leftOut.test(attribute.getAttributeCompleteName())) {
                continue;
            }

            out.append(' ').append(attribute.getAttributeCompleteName());
            if (attribute.getValue() != null) {
                out.append("=\"")
                        .append(attribute.getValue().replace("\"", "&quot;"))
                        .append('"');
            }
        }
    }
}
