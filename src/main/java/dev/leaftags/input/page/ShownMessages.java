package dev.leaftags.input.page;

import dev.leaftags.input.element.In;
import dev.leaftags.template.Directives;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.processor.element.IElementTagStructureHandler;

/** {@code in:messages}: whether a row shows all its messages, or only the first. */
public final class ShownMessages {
    private static final String VARIABLE = "leaftagsFirstMessage";

    private ShownMessages() {}

    /** Makes an element's choice that of its inside. */
    public static void enter(Directives<In> element, IElementTagStructureHandler handler) {
        if (element.has(In.MESSAGES)) {
            handler.setLocalVariable(VARIABLE, firstOnly(element));
        }
    }

    /** Returns whether an element shows only the first message; null if neither it nor one around it says. */
    public static @Nullable Boolean firstOnly(Directives<In> element) {
        return element.has(In.MESSAGES)
                ? Boolean.valueOf(element.keyword(In.MESSAGES, "all").equals("first"))
                : (Boolean) element.context().getVariable(VARIABLE);
    }

    /** Returns the messages of one row that are shown. */
    public static List<String> limit(List<String> messages, @Nullable Boolean firstOnly) {
        return Objects.equals(firstOnly, true) && messages.size() > 1 ? messages.subList(0, 1) : messages;
    }
}
