package dev.leaftags.jndi;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;

/** The entries and attributes of the enclosing actions, from the inside outward. */
final class Nearest {
    /** What a look-up found when it found nothing. It hides outer entries, whose values would be wrong here. */
    static final Object ABSENT = new Object();

    private static final String VARIABLE = "leaftagsNearest";

    private final @Nullable Nearest outer;
    private @Nullable Object subject;

    private Nearest(@Nullable Nearest outer) {
        this.outer = outer;
    }

    /** Opens a level for the current element. */
    static Nearest enter(Step step) {
        Nearest level = new Nearest(innermost(step.context()));
        step.handler().setLocalVariable(VARIABLE, level);
        return level;
    }

    void set(@Nullable Object current) {
        subject = current;
    }

    /** Returns the nearest subject that passes a test, or null. */
    static @Nullable Object find(ITemplateContext context, Predicate<Object> wanted) {
        for (Nearest level = innermost(context); level != null; level = level.outer) {
            if (level.subject != null && wanted.test(level.subject)) {
                return level.subject;
            }
        }
        return null;
    }

    private static @Nullable Nearest innermost(ITemplateContext context) {
        return context.getVariable(VARIABLE) instanceof Nearest level ? level : null;
    }
}
