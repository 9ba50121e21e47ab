package dev.leaftags.input.page;

import dev.leaftags.Limit;
import dev.leaftags.value.Bean;
import dev.leaftags.value.PropertyValue;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;

/** Puts errors into an order that is the same for the same post, which the validator's is not. */
public final class ErrorOrder {
    private static final Pattern INDEX = Pattern.compile("\\[([0-9]{1,9})]");
    private static final Set<String> ABSENCE = Set.of("NotNull", "NotEmpty", "NotBlank");

    private static final Comparator<ObjectError> IN_FIELD = Comparator.comparingInt(ErrorOrder::rank)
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

    /** The form's own errors come first, then the fields as their controls do, and then the rest as the bean has them. */
    public static List<ObjectError> sort(
            List<? extends ObjectError> errors, Bean bean, PageState page, Supplier<ControlsAhead> controls) {
        Map<String, int[]> places = new HashMap<>();
        Function<ObjectError, int[]> place = error -> error instanceof FieldError field
                ? places.computeIfAbsent(field.getField(), name -> place(name, bean, page, controls.get()))
                : new int[0];
        return errors.stream()
                .<ObjectError>map(error -> error)
                .sorted(Comparator.comparing(place, Arrays::compare)
                        .thenComparing(error -> error instanceof FieldError field ? field.getField() : "")
                        .thenComparing(IN_FIELD))
                .toList();
    }

    private static int[] place(String field, Bean bean, PageState page, ControlsAhead controls) {
        PropertyValue property = read(bean, field);
        String name = controlName(field, bean, page, controls);
        ErrorTargets.Shown shown = page.errorTargets.shown(bean, name);
        ControlsAhead.Found found = shown != null ? null : controls.control(name);
        IntStream start;
        if (shown != null || found == null) {
            start = shown != null ? IntStream.of(0, shown.order()) : IntStream.of(2);
        } else {
            // The controls of a loop's row stay together, after those of the row before.
            int[] indexes = found.exact()
                    ? new int[0]
                    : INDEX.matcher(name)
                            .results()
                            .mapToInt(index -> Integer.parseInt(index.group(1)))
                            .toArray();
            start = indexes.length == 0
                    ? IntStream.of(1, found.order())
                    : Stream.of(
                                    IntStream.of(1, controls.loopStart(name, found)),
                                    IntStream.of(indexes),
                                    IntStream.of(found.order()))
                            .flatMapToInt(part -> part);
        }
        return IntStream.concat(start, IntStream.of(property.positions())).toArray();
    }

    /** Returns the name of the control for an error's field: as the binder knows it, and for an item maybe its container's. */
    public static String controlName(String field, Bean bean, PageState page, ControlsAhead controls) {
        PropertyValue property = read(bean, field);
        String name = property.isRenamed() ? property.requestPath() : field;
        boolean own = !name.endsWith("]") || page.errorTargets.shown(bean, name) != null || controls.isWritten(name);
        return own ? name : name.substring(0, Math.max(0, name.lastIndexOf('[')));
    }

    /** The binder reports a field by whatever name the request had. */
    static PropertyValue read(Bean bean, String field) {
        try {
            return bean.read(field);
        } catch (Limit.Exceeded | IllegalStateException unreadable) {
            return PropertyValue.NOTHING;
        }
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
