package dev.leaftags.value;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.PropertyEditorRegistry;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.validation.BindingResult;
import org.springframework.validation.DirectFieldBindingResult;
import org.springframework.validation.FieldError;

/**
 * The object behind a form, with what Spring's binder recorded about it.
 *
 * @param target the object; null if there is none, or if its constructor could not be called
 * @param binding the binder's result, if the object was bound
 * @param unbuilt the class whose constructor could not be called, if that is known
 */
public record Bean(
        @Nullable Object target,
        @Nullable BindingResult binding,
        @Nullable Class<?> unbuilt) {
    public static final Bean NONE = new Bean(null, null);

    public Bean(@Nullable Object target, @Nullable BindingResult binding) {
        this(target, binding, null);
    }

    /** Reads the property that a field name points to. */
    public PropertyValue read(String name) {
        if (unbuilt != null) {
            return PropertyPath.of(name)
                    .follow(new PropertyValue(null, TypeDescriptor.valueOf(unbuilt), null, null), false);
        }
        if (target == null && binding != null) {
            // After a redirect, only the constructor's argument types are left of a record that could not be built.
            Class<?> type = binding.getFieldType(name);
            return new PropertyValue(null, type == null ? null : TypeDescriptor.valueOf(type), null, null);
        }
        return PropertyPath.of(name).read(target, binding instanceof DirectFieldBindingResult);
    }

    /** Returns the errors of one field. */
    public List<FieldError> errors(String name) {
        return binding == null || !binding.hasErrors() ? List.of() : binding.getFieldErrors(name);
    }

    /** Returns the input that the binder could not convert, or null. */
    @Nullable
    Object rejected(String name) {
        for (FieldError error : errors(name)) {
            if (error.isBindingFailure()) {
                return error.getRejectedValue();
            }
        }
        return null;
    }

    /** Returns an argument of a constructor that was never called, or null. */
    @Nullable
    Object unusedArgument(String name) {
        return target == null && binding != null ? binding.getFieldValue(name) : null;
    }

    /** Returns the binder's editors and conversions, if it has any. */
    @Nullable
    PropertyEditorRegistry editors() {
        return target == null || binding == null ? null : binding.getPropertyEditorRegistry();
    }

    /** Returns a whole array or collection as one text, if an {@code @InitBinder} editor writes it so. */
    public Optional<String> edited(String name, PropertyValue property) {
        PropertyEditorRegistry editors = editors();
        TypeDescriptor type = property.type();
        java.beans.PropertyEditor editor =
                editors == null || type == null ? null : editors.findCustomEditor(type.getType(), name);
        if (editor == null) {
            return Optional.empty();
        }
        editor.setValue(property.value());
        return Optional.ofNullable(editor.getAsText());
    }

    /** Returns whether an {@code @InitBinder} editor stands between the submitted text and the property. */
    public boolean hasEditor(String name, Class<?> type) {
        PropertyEditorRegistry editors = editors();
        return editors != null && editors.findCustomEditor(type, name) != null;
    }
}
