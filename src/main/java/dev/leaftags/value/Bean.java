package dev.leaftags.value;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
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
 * @param fieldErrors that result's errors
 * @param unbuilt the class whose constructor could not be called, if that is known
 * @param variable the name that the template has for it, if any
 */
public record Bean(
        @Nullable Object target,
        @Nullable BindingResult binding,
        @Nullable FieldErrors fieldErrors,
        @Nullable Class<?> unbuilt,
        @Nullable String variable) {
    public static final Bean NONE = new Bean(null, null, null, null, null);

    /** Returns the name that starts its message codes. */
    public @Nullable String name() {
        return binding != null ? binding.getObjectName() : variable;
    }

    /** Reads the property that a field name points to. */
    public PropertyValue read(String name) {
        if (unbuilt != null) {
            return PropertyPath.of(name).follow(PropertyValue.root(null, TypeDescriptor.valueOf(unbuilt)), false);
        }
        if (target == null && binding != null) {
            // After a redirect, only the constructor's argument types are left of a record that could not be built.
            Class<?> type = binding.getFieldType(name);
            return PropertyValue.root(null, type == null ? null : TypeDescriptor.valueOf(type));
        }
        return PropertyPath.of(name).read(target, binding instanceof DirectFieldBindingResult);
    }

    /** Returns whether there is an object, or at least an attempt to build one. */
    public boolean exists() {
        return target != null || binding != null;
    }

    public boolean hasErrors() {
        return binding != null && binding.hasErrors();
    }

    /** Returns the errors of one field, and those of its items if it is a container. */
    public List<FieldError> errors(String name, PropertyValue property) {
        if (fieldErrors == null || !hasErrors()) {
            return List.of();
        }
        // The binder reports a property by its name in the request, and the validator by its name in Java.
        List<FieldError> byName = property.isRenamed()
                ? Stream.of(property.requestPath(), property.javaPath())
                        .flatMap(path -> fieldErrors.withItems(path).stream())
                        .toList()
                : fieldErrors.withItems(name);
        return property.isInSet()
                ? Stream.concat(
                                byName.stream(),
                                fieldErrors.of(property.pathWithoutSetIndexes()).stream()
                                        .filter(error -> SetItemErrors.isAbout(error, property)))
                        .toList()
                : byName;
    }

    /** Returns the errors under exactly this name, which may end with a star. */
    public List<FieldError> errors(String name) {
        return fieldErrors == null || !hasErrors() ? List.of() : fieldErrors.of(name);
    }

    /** Returns the input that the binder could not convert, or null. */
    @Nullable
    Object rejected(String name, PropertyValue property) {
        if (!hasErrors()) {
            return null;
        }
        for (FieldError error : bindingErrors(property.isRenamed() ? property.requestPath() : name)) {
            if (error.isBindingFailure()) {
                return error.getRejectedValue();
            }
        }
        return null;
    }

    private List<FieldError> bindingErrors(String name) {
        return fieldErrors == null || fieldErrors.withItems(name).isEmpty() ? List.of() : fieldErrors.of(name);
    }

    /** Returns an argument of a constructor that was never called, or a part of one; else null. */
    @Nullable
    Object unusedArgument(String name, PropertyValue property) {
        if (target != null || binding == null) {
            return null;
        }
        String path = property.isRenamed() ? property.javaPath() : name;
        Object recorded = binding.getFieldValue(path);
        String first = path.split("[.\\[]", 2)[0];
        Object whole = recorded != null || first.equals(path) ? null : binding.getFieldValue(first);
        return whole == null
                ? recorded
                : PropertyPath.of(path).read(Map.of(first, whole), false).value();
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
