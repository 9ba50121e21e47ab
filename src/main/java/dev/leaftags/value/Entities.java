package dev.leaftags.value;

import dev.leaftags.support.PerClass;
import java.lang.annotation.Annotation;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Recognises one stored thing in two objects, which a persistence layer may hand out without an {@code equals}. */
public final class Entities {
    private static final Set<String> ID_ANNOTATIONS = Set.of(
            "jakarta.persistence.Id", "jakarta.persistence.EmbeddedId", "org.springframework.data.annotation.Id");

    private static final PerClass<Optional<Accessor>> IDS = new PerClass<>(Entities::findId);

    private Entities() {}

    /** Returns whether two objects are equal, or of one class and with one id. Either may be a proxy. */
    public static boolean isSame(Object one, @Nullable Object other) {
        if (other == null) {
            return false;
        }
        Class<?> type = DataTypes.userClass(one.getClass());
        Class<?> otherType = DataTypes.userClass(other.getClass());
        boolean related = type.isAssignableFrom(otherType) || otherType.isAssignableFrom(type);
        Object id = related && !(one instanceof Enum<?>) ? idOf(one) : null;
        return (id != null && id.equals(idOf(other))) || one.equals(other);
    }

    static @Nullable Object idOf(Object entity) {
        return IDS.get(entity.getClass()).map(id -> id.get(entity)).orElse(null);
    }

    private static Optional<Accessor> findId(Class<?> type) {
        BeanClass properties = BeanClass.of(type);
        return properties.names().stream()
                .flatMap(name -> Stream.ofNullable(properties.find(name, false)))
                .filter(accessor -> Stream.of(accessor.type().getAnnotations())
                        .map(Annotation::annotationType)
                        .map(Class::getName)
                        .anyMatch(ID_ANNOTATIONS::contains))
                .findFirst()
                .or(() -> Optional.ofNullable(properties.find("id", false)));
    }

    /** Returns whether a text is a {@code toString()} for debugging, such as {@code Owner@1f} or {@code Owner(id=7)}. */
    static boolean isDescription(String text, Object value) {
        if (value instanceof String
                || text.isEmpty()
                || (text.indexOf('@') < 0 && ")]}".indexOf(text.charAt(text.length() - 1)) < 0)) {
            return false;
        }
        return Stream.<Class<?>>iterate(value.getClass(), Objects::nonNull, Class::getSuperclass)
                .anyMatch(type -> text.startsWith(type.getName())
                        || (!type.isAnonymousClass() && text.startsWith(type.getSimpleName())));
    }
}
