package dev.leaftags.jndi.action;

import dev.leaftags.directory.Entry;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;

/** The entries and attributes of the enclosing actions, from the inside outward. */
final class EnclosingEntries {
    /** What a look-up found when it found nothing. It hides outer entries, whose values would be wrong here. */
    static final Object ABSENT = new Object();

    private static final String VARIABLE = "leaftagsNearest";

    private final @Nullable EnclosingEntries outer;
    private final @Nullable Object selectedOutside;
    private @Nullable Object subject;

    private EnclosingEntries(@Nullable EnclosingEntries outer, @Nullable Object selectedOutside) {
        this.selectedOutside = selectedOutside;
        this.outer = outer;
    }

    /** Opens a level for the current element. */
    static EnclosingEntries enter(ActionCall call) {
        EnclosingEntries level = new EnclosingEntries(innermost(call.context()), selected(call.context()));
        call.handler().setLocalVariable(VARIABLE, level);
        return level;
    }

    void set(@Nullable Object current) {
        subject = current;
    }

    /** Returns the nearest subject that passes a test, or null. An entry in {@code th:object} counts as one. */
    static @Nullable Object find(ITemplateContext context, Predicate<Object> wanted) {
        Object selected = selected(context);
        for (EnclosingEntries level = innermost(context); level != null; level = level.outer) {
            if (selected != null && selected != level.selectedOutside) {
                return selected;
            }
            if (level.subject != null && wanted.test(level.subject)) {
                return level.subject;
            }
        }
        return selected;
    }

    private static @Nullable Object selected(ITemplateContext context) {
        return context.hasSelectionTarget() && context.getSelectionTarget() instanceof Entry entry ? entry : null;
    }

    private static @Nullable EnclosingEntries innermost(ITemplateContext context) {
        return context.getVariable(VARIABLE) instanceof EnclosingEntries level ? level : null;
    }
}
