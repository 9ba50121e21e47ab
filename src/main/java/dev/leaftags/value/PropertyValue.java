package dev.leaftags.value;

import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.TypeDescriptor;

/**
 * What a path found in a bean. The declared type is known even past a null.
 *
 * @param value the value, or null if there is none
 * @param type the declared type with its annotations, if the owner declares one
 * @param owner the reading that this one was reached from
 * @param step the step that led here from the owner
 */
public record PropertyValue(
        @Nullable Object value,
        @Nullable TypeDescriptor type,
        @Nullable PropertyValue owner,
        PropertyPath.@Nullable Segment step) {

    public static final PropertyValue NOTHING = new PropertyValue(null, null, null, null);

    /** Returns the class of the value, else the declared one, else {@code Object}. */
    public Class<?> actualClass() {
        if (value != null) {
            return value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass();
        }
        return type == null ? Object.class : type.getObjectType();
    }

    /** Returns whether the property is declared as an array or a collection. */
    public boolean isDeclaredSeveral() {
        return type != null && (type.isArray() || type.isCollection());
    }

    /** Returns the declared type of one value: the element type for an array or a collection. */
    public @Nullable TypeDescriptor itemType() {
        return type != null && isDeclaredSeveral() ? type.getElementTypeDescriptor() : type;
    }

    /** Returns the class of one value, as far as it is known. */
    public Class<?> itemClass() {
        TypeDescriptor item = itemType();
        return item != null && isDeclaredSeveral() ? item.getObjectType() : actualClass();
    }
}
