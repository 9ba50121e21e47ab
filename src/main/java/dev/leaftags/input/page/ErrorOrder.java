package dev.leaftags.input.page;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;

/** Puts a field's errors into an order that is the same for the same post, which the validator's is not. */
public final class ErrorOrder {

    private static final Set<String> ABSENCE = Set.of("NotNull", "NotEmpty", "NotBlank");

    static final Comparator<ObjectError> IN_FIELD = Comparator.comparingInt(ErrorOrder::rank)
            .thenComparing(error -> isViolation(error) ? error.getCode() + " " + error.getDefaultMessage() : "");

    private ErrorOrder() {}

    /** Returns the messages of one field, item by item. */
    public static List<String> messages(List<FieldError> errors, Messages messages) {
        Comparator<FieldError> byItem = Comparator.comparingInt(
                        (FieldError error) -> error.getField().length())
                .thenComparing(FieldError::getField);
        return errors.stream()
                .sorted(byItem.thenComparing(IN_FIELD))
                .map(messages::of)
                .toList();
    }

    private static int rank(ObjectError error) {
        if (error instanceof FieldError field && field.isBindingFailure()) {
            return 0;
        }
        return !isViolation(error) ? 3 : ABSENCE.contains(String.valueOf(error.getCode())) ? 1 : 2;
    }

    /** Only Bean Validation's errors come in no order. Their source does not survive a session store, but their class does. */
    private static boolean isViolation(ObjectError error) {
        return error.getClass().getName().startsWith("org.springframework.validation.beanvalidation.");
    }
}
