package dev.leaftags.input.page;

import dev.leaftags.input.link.FormLinks;
import dev.leaftags.input.link.Standpoint;
import dev.leaftags.value.Bean;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.BindingResult;
import org.springframework.validation.ObjectError;

/** Finds the errors that a name stands for: one field's, the bean's own, or those of several fields. */
public final class NamedErrors {
    private NamedErrors() {}

    /** Returns whether a name is one such as {@code *} or {@code global}, and not that of one field. */
    public static boolean isSeveral(FieldAddress address) {
        return isSeveral(address.name().name(), address.property().isFound());
    }

    public static boolean isSeveral(String name, boolean isProperty) {
        return name.isEmpty()
                || name.endsWith("*")
                || name.endsWith(".")
                || name.equals("global")
                || (name.equals("all") && !isProperty);
    }

    public static List<? extends ObjectError> of(FieldAddress address) {
        Bean bean = address.bean();
        BindingResult binding = bean.binding();
        if (binding == null || !binding.hasErrors() || !isSeveral(address)) {
            return address.errors();
        }
        String name = address.name().name();
        return switch (name) {
            case "*", "all" -> bean.allErrors();
            case "", "global" -> binding.getGlobalErrors();
            // Under a nested th:object, that object's own errors are those of a field.
            default -> bean.errors(name.endsWith(".") ? name.substring(0, name.length() - 1) : name);
        };
    }

    /** Returns the messages that are shown of them, in a stable order. */
    public static List<String> messages(
            FieldAddress address,
            PageState page,
            FormLinks form,
            @Nullable Standpoint lookingAhead,
            @Nullable Boolean firstOnly) {
        return isSeveral(address)
                ? new ErrorPlaces(address.bean(), page, form, lookingAhead)
                        .shown(of(address), firstOnly).stream()
                                .map(page.messages::of)
                                .toList()
                : ShownMessages.limit(ErrorOrder.messages(address.errors(), page.messages), firstOnly);
    }
}
