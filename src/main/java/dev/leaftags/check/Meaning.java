package dev.leaftags.check;

import dev.leaftags.template.NamedFragment;
import java.util.Collection;
import java.util.List;
import org.thymeleaf.standard.expression.FragmentExpression;

/** What the check knows of a variable, or of an expression, without any data. */
sealed interface Meaning {

    /** How the classes of a bean became known. */
    enum Evidence {
        /** The author has named the class. */
        DECLARED,
        /** The handlers that show the view give it these classes. */
        TRACED,
        /** These classes have the bean's name in some handler, which may show another view. */
        LIKELY
    }

    /**
     * A bean, or a part of one, at which field names start.
     *
     * @param classes the classes that the bean may have; empty if they are not known
     * @param isEntry whether this is a map's entry, which has the place as its {@code value}
     * @param whyUnknown the reason why there are no classes
     */
    record Root(List<Class<?>> classes, String path, boolean isEntry, Evidence evidence, String whyUnknown)
            implements Meaning {

        static final Root NONE = unknown("no element around it names a bean");
        static final Root COMPUTED = unknown("its bean is computed");

        static Root of(Collection<Class<?>> classes, Evidence evidence) {
            return new Root(List.copyOf(classes), "", false, evidence, "");
        }

        static Root unknown(String reason) {
            return new Root(List.of(), "", false, Evidence.LIKELY, reason);
        }

        boolean isKnown() {
            return !classes.isEmpty();
        }

        Root asEntry() {
            return new Root(classes, path, true, evidence, whyUnknown);
        }

        Root at(String below) {
            if (isEntry) {
                return below.isEmpty()
                        ? this
                        : below.matches("value([.\\[].*)?") ? under(below.replaceFirst("value\\.?", "")) : COMPUTED;
            }
            return under(below);
        }

        private Root under(String below) {
            String joint = path.isEmpty() || below.isEmpty() || below.startsWith("[") ? "" : ".";
            return new Root(classes, path + joint + below, false, evidence, whyUnknown);
        }
    }

    /** A text that is written at some place. {@link Assignments#COMPUTED} stands for each part that is not known. */
    record Text(String text, Place origin) implements Meaning {}

    /** A literal {@code true}, {@code false} or {@code null}, by which a call may switch a part of a fragment off. */
    record Flag() implements Meaning {}

    /**
     * A fragment, or a choice between several.
     *
     * @param certain whether the one call is made whatever the data are
     */
    record Fragments(List<Call> calls, boolean certain) implements Meaning {}

    /**
     * A fragment that is named literally.
     *
     * @param written the expression, with its arguments
     * @param scope the scope in which that is written
     */
    record Call(NamedFragment fragment, FragmentExpression written, NameScope scope, Place place) {

        /** Thymeleaf looks for a fragment without a template's name in each template that it is processing. */
        boolean namesNoTemplate() {
            return fragment.template().isEmpty();
        }
    }
}
