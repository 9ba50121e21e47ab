package dev.leaftags.value;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.PropertyEditorRegistry;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.validation.BindingResult;
import org.springframework.validation.DirectFieldBindingResult;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;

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
    public PropertyValue read(String name, FieldText text) {
        PropertyPath.Access access = new BinderAccess(this, text, binding instanceof DirectFieldBindingResult);
        if (unbuilt != null) {
            return PropertyPath.of(name).follow(PropertyValue.root(null, TypeDescriptor.valueOf(unbuilt)), access);
        }
        if (target == null && binding != null) {
            // After a redirect, only the constructor's argument types are left of a record that could not be built.
            Class<?> type = binding.getFieldType(name);
            return PropertyValue.root(null, type == null ? null : TypeDescriptor.valueOf(type));
        }
        return PropertyPath.of(name).read(target, access);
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
                        .map(PropertyPath::canonical)
                        .distinct()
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

    /** Returns the bean's own errors, and those of all fields. */
    public List<ObjectError> allErrors() {
        return binding == null || fieldErrors == null
                ? List.of()
                : Stream.concat(binding.getGlobalErrors().stream(), fieldErrors.all().stream())
                        .toList();
    }

    /** Returns a list, an array or a map of the bean, also if its constructor could not be called; else null. */
    public @Nullable Object itemsOf(String name, PropertyValue property, FieldText text) {
        Object items = property.value() != null ? property.value() : unusedArgument(name, property);
        TypeDescriptor type = property.type();
        TypeDescriptor keyType = type != null && type.isMap() ? type.getMapKeyTypeDescriptor() : null;
        if (items instanceof Map<?, ?> map && keyType != null && hasErrors()) {
            return withRejectedKeys(map, name, keyType, new BinderAccess(this, text, false));
        }
        // Spring answers with the rejected text for an argument of which one item did not convert.
        return target == null && fieldErrors != null && items instanceof String
                ? fieldErrors.sentItems(name, property.isDeclaredSeveral())
                : items;
    }

    /** The binder leaves out of a map a value that it cannot convert. Without its control, the next post would lose it. */
    private Map<?, ?> withRejectedKeys(Map<?, ?> map, String name, TypeDescriptor keyType, BinderAccess access) {
        String start = PropertyPath.canonical(name) + "[";
        List<Object> rejected = errors(start + "*").stream()
                .filter(FieldError::isBindingFailure)
                .map(error -> PropertyPath.canonical(error.getField()))
                .filter(field -> field.startsWith(start) && field.indexOf(']', start.length()) == field.length() - 1)
                .flatMap(field ->
                        Stream.ofNullable(access.key(field.substring(start.length(), field.length() - 1), keyType)))
                .toList();
        if (rejected.isEmpty()) {
            return map;
        }
        @SuppressWarnings("unchecked") // The keys have been converted to the map's type.
        Map<Object, @Nullable Object> whole = map instanceof SortedMap<?, ?> sorted
                ? new TreeMap<>((SortedMap<Object, ?>) sorted)
                : new LinkedHashMap<>(map);
        rejected.forEach(key -> whole.putIfAbsent(key, null));
        return whole;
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
