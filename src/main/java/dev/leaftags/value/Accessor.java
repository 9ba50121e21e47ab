package dev.leaftags.value;

import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.TypeDescriptor;

/**
 * The getter or field behind one property. A {@code BeanWrapper} would grow null paths.
 *
 * @param name the property's name in Java, which Bean Validation uses
 * @param parameter its name in a request, which {@code @BindParam} can make another
 */
record Accessor(String name, String parameter, Member member, TypeDescriptor type) {

    /** Returns whether it can be read without a binder that has direct field access. */
    boolean isOpen() {
        return member instanceof Method || Modifier.isPublic(member.getModifiers());
    }

    @Nullable
    Object get(Object bean) {
        try {
            return member instanceof Method getter ? getter.invoke(bean) : ((Field) member).get(bean);
        } catch (ReflectiveOperationException e) {
            Throwable cause = e instanceof InvocationTargetException thrown ? thrown.getTargetException() : e;
            throw new IllegalStateException(
                    bean.getClass().getSimpleName() + "." + member.getName() + " threw " + cause, cause);
        }
    }
}
