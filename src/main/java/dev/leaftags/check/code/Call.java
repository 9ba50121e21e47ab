package dev.leaftags.check.code;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.TypeVariable;
import java.util.List;
import java.util.Set;
import org.springframework.core.ResolvableType;

/**
 * One call of a method or a constructor.
 *
 * @param owner the class that the instruction names
 * @param target what that class has under the called name
 * @param operands the receiver, if there is one, and the arguments
 * @param virtual whether the receiver's class may override the target
 */
record Call(Class<?> owner, Executable target, List<Known> operands, boolean virtual) {
    String name() {
        return target instanceof Method ? target.getName() : "<init>";
    }

    boolean isStatic() {
        return Modifier.isStatic(target.getModifiers());
    }

    Known first() {
        return operands.isEmpty() ? Known.NOTHING : operands.get(0);
    }

    List<Known> arguments() {
        return isStatic() ? operands : operands.subList(1, operands.size());
    }

    Class<?> returnClass() {
        return target instanceof Method method ? method.getReturnType() : void.class;
    }

    /** Returns what the signature says of the result. A class file has no cast after a generic {@code find(id).get()}. */
    Known declaredResult() {
        if (!(target instanceof Method method) || returnClass().isPrimitive()) {
            return Known.NOTHING;
        }
        if (method.getTypeParameters().length == 0 && !isStatic()) {
            return memberOf(first(), owner, method.getDeclaringClass(), method.getGenericReturnType());
        }
        Known erased = Known.of(returnClass());
        return method.getGenericReturnType() instanceof TypeVariable<?> variable
                ? argumentsOf(variable).declaredAs(erased)
                : Known.of(ResolvableType.forMethodReturnType(method));
    }

    /** Returns the type of a field or a result, with the type arguments that the receiver gives its class. */
    static Known memberOf(Known receiver, Class<?> owner, Class<?> declaring, java.lang.reflect.Type type) {
        if (type instanceof Class<?> plain) {
            return Known.of(plain);
        }
        return receiver.types().stream()
                .map(known -> declaring.isAssignableFrom(known.toClass()) ? known : ResolvableType.forClass(owner))
                .map(known -> Known.of(ResolvableType.forType(type, known.as(declaring))))
                .reduce(Known.NOTHING, Known::or);
    }

    /** A result of the method's own type variable is like the argument in {@code save(S)} or {@code get(Class<T>)}. */
    private Known argumentsOf(TypeVariable<?> variable) {
        java.lang.reflect.Type[] parameters = target.getGenericParameterTypes();
        Known result = Known.NOTHING;
        for (int i = 0; i < parameters.length; i++) {
            Known argument = arguments().get(i);
            if (parameters[i].equals(variable)) {
                result = result.or(argument.withTexts(Set.of()));
            } else if (parameters[i] instanceof ParameterizedType literal
                    && literal.getRawType() == Class.class
                    && literal.getActualTypeArguments()[0].equals(variable)) {
                result = argument.types().stream()
                        .map(type -> Known.of(type.getGeneric(0)))
                        .reduce(result, Known::or);
            }
        }
        return result.types().isEmpty() ? Known.ANY_OBJECT : result;
    }
}
