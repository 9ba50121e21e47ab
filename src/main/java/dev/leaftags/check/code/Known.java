package dev.leaftags.check.code;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.tree.analysis.Value;
import org.springframework.core.ResolvableType;

/**
 * What is known of one value in a method, over all the ways that lead to an instruction.
 *
 * <p>An {@code Optional} stands for its content here, and a lambda for its result. So a bean or a view's name is followed
 * through {@code find(id).map(Form::new).orElseGet(Form::new)} like any other value.
 *
 * @param size how many slots the value takes
 * @param types the types that it may have; none for null or a primitive
 * @param texts the texts that it may be, as far as they are known
 * @param maps the models and maps that it may be
 */
record Known(int size, Set<ResolvableType> types, Set<Text> texts, Set<Attributes> maps) implements Value {
    static final Known NOTHING = new Known(1, Set.of(), Set.of(), Set.of());
    static final Known ANY_OBJECT = of(Object.class);

    /** A loop could make ever more types or texts, so each stops growing at this number. */
    private static final int MOST_CHOICES = 16;

    /** A text. One that is not {@code certain} comes of a choice that the program may never make. */
    record Text(String value, boolean certain) {

        /** Returns whether this, as a view's name, shows no page whatever follows it. */
        boolean leadsAway() {
            return value.startsWith("redirect:") || value.startsWith("forward:");
        }
    }

    static Known of(Class<?> type) {
        return of(ResolvableType.forClass(type));
    }

    static Known of(ResolvableType type) {
        return type.toClass() == Optional.class
                ? of(type.getGeneric(0))
                : new Known(1, Set.of(type), Set.of(), Set.of());
    }

    static Known ofText(String text) {
        return of(String.class).withTexts(Set.of(new Text(text, true)));
    }

    @Override
    public int getSize() {
        return size;
    }

    Known withSize(int slots) {
        return slots == size ? this : new Known(slots, types, texts, maps);
    }

    Known withTexts(Set<Text> others) {
        return new Known(size, types, others, maps);
    }

    Known uncertain() {
        Set<Text> doubted = new LinkedHashSet<>();
        texts.forEach(text -> doubted.add(new Text(text.value, false)));
        return withTexts(doubted);
    }

    Known withMaps(Set<Attributes> others) {
        return new Known(size, types, texts, others);
    }

    Stream<Class<?>> classes() {
        return types.stream().map(ResolvableType::toClass);
    }

    /** Returns a value that is either this one or another. */
    Known or(Known other) {
        return equals(other)
                ? this
                : new Known(
                        Math.min(size, other.size),
                        union(types, types.size() < MOST_CHOICES ? other.types : ANY_OBJECT.types),
                        union(texts, other.texts),
                        union(maps, other.maps));
    }

    private static <T> Set<T> union(Set<T> some, Set<T> others) {
        if (some.containsAll(others)) {
            return some;
        }
        Set<T> all = new LinkedHashSet<>(some);
        all.addAll(others);
        return all;
    }

    /** Returns this value after a cast or a declaration. Of its own type and the declared one, the more exact holds. */
    Known declaredAs(Known declared) {
        if (declared.types.isEmpty()) {
            return declared;
        }
        ResolvableType bound = declared.types.iterator().next();
        Set<ResolvableType> narrowed = new LinkedHashSet<>();
        for (ResolvableType type : types) {
            boolean moreExact = bound.toClass().isAssignableFrom(type.toClass())
                    && (!type.hasUnresolvableGenerics() || !bound.hasGenerics() || bound.hasUnresolvableGenerics());
            narrowed.add(moreExact ? type : bound);
        }
        return new Known(size, narrowed, texts, maps.isEmpty() ? declared.maps : maps);
    }

    /** Returns the texts that result when another value is appended to this one. */
    Set<Text> textsFollowedBy(Known end) {
        int choices = texts.size() * end.texts.size();
        Set<Text> joined = new LinkedHashSet<>();
        for (Text first : texts) {
            if (first.leadsAway()) {
                joined.add(first);
                continue;
            }
            for (Text second : choices > MOST_CHOICES ? Set.<Text>of() : end.texts) {
                joined.add(new Text(first.value + second.value, choices == 1 && first.certain && second.certain));
            }
        }
        return joined;
    }
}
