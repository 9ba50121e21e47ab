package dev.leaftags.value;

import java.util.Objects;
import org.springframework.util.ClassUtils;
import org.springframework.validation.FieldError;

/** Finds the item that an error belongs to, where Bean Validation has no index for it, as in {@code lines[].name}. */
final class SetItemErrors {
    private static final boolean VALIDATION =
            ClassUtils.isPresent("jakarta.validation.ConstraintViolation", SetItemErrors.class.getClassLoader());

    private SetItemErrors() {}

    static boolean isAbout(FieldError error, PropertyValue property) {
        PropertyValue owner = property.owner();
        // After a session store, only the rejected value is left to go by.
        return (VALIDATION
                        && owner != null
                        && property.name() != null
                        && error.contains(jakarta.validation.ConstraintViolation.class))
                ? error.unwrap(jakarta.validation.ConstraintViolation.class).getLeafBean() == owner.value()
                : Objects.equals(error.getRejectedValue(), property.value());
    }
}
