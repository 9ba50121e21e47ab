package dev.leaftags.value;

import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.TypeDescriptor;

/** Reads a bean as its binder would. */
record BinderAccess(Bean bean, FieldText text, boolean readsFields) implements PropertyPath.Access {
    @Override
    public @Nullable Object key(String written, TypeDescriptor type) {
        return text.of(bean, "", PropertyValue.root(null, type)).read(written, Object.class);
    }
}
