package dev.leaftags.value;

import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.TypeDescriptor;

/** What a path found in a bean. The declared type is known even past a null. */
public final class PropertyValue {
    /** What is found without a bean, or by a name that is no path. */
    public static final PropertyValue NOTHING = new PropertyValue(null, null, null, null, null, false);

    private final @Nullable Object value;
    private final @Nullable TypeDescriptor type;
    private final @Nullable PropertyValue owner;
    private final PropertyPath.@Nullable Segment segment;
    private final @Nullable Accessor accessor;
    private final boolean found;

    /** The key under which a map has this value, if it does. */
    private @Nullable Object key;

    private PropertyValue(
            @Nullable Object value,
            @Nullable TypeDescriptor type,
            @Nullable PropertyValue owner,
            PropertyPath.@Nullable Segment segment,
            @Nullable Accessor accessor,
            boolean found) {
        this.value = value;
        this.type = type;
        this.owner = owner;
        this.segment = segment;
        this.accessor = accessor;
        this.found = found;
    }

    /** Returns the start of a path. */
    static PropertyValue root(@Nullable Object value, @Nullable TypeDescriptor type) {
        return new PropertyValue(value, type, null, null, null, true);
    }

    PropertyValue entry(
            PropertyPath.Segment step,
            @Nullable Object ownKey,
            @Nullable Object held,
            @Nullable TypeDescriptor declared) {
        PropertyValue entry = child(step, null, held, declared);
        entry.key = ownKey;
        return entry;
    }

    /** Returns what this one holds under a segment. An {@code Optional} is opened. */
    PropertyValue child(
            PropertyPath.Segment step,
            @Nullable Accessor by,
            @Nullable Object held,
            @Nullable TypeDescriptor declared) {
        TypeDescriptor inner = declared != null && declared.getType() == Optional.class
                ? new TypeDescriptor(declared.getResolvableType().getGeneric(0), null, declared.getAnnotations())
                : declared;
        return new PropertyValue(
                held instanceof Optional<?> optional ? optional.orElse(null) : held, inner, this, step, by, true);
    }

    /** Returns the end of a path whose segment this one lacks. */
    PropertyValue without(PropertyPath.Segment step) {
        return new PropertyValue(null, null, this, step, null, false);
    }

    public @Nullable Object value() {
        return value;
    }

    /** Returns the declared type with its annotations, if the owner declares one. */
    public @Nullable TypeDescriptor type() {
        return type;
    }

    /** Returns what this one was reached from. */
    public @Nullable PropertyValue owner() {
        return owner;
    }

    /** Returns whether the path led to its end, though maybe through nulls. */
    public boolean isFound() {
        return found;
    }

    /** Returns the property's name in Java; null for the bean itself, an item or a map's value. */
    public @Nullable String name() {
        return accessor != null ? accessor.name() : segment == null || segment.bracketed() ? null : segment.text();
    }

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

    /** Returns whether the property is known to hold one value at most. */
    public boolean isSingle() {
        return value != null
                ? !Items.isSeveral(value)
                : type != null && type.getType() != Object.class && !isDeclaredSeveral();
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

    /** Returns whether the bean has this property. A bean that is a map has only its keys. */
    boolean existsInBean() {
        if (!found || owner == null || segment == null) {
            return false;
        }
        return value != null || type != null || (owner.value instanceof Map<?, ?> ? key != null : owner.existsInBean());
    }

    /** Returns whether the path leads through an index of a list, or through a key that a map has. */
    boolean isIndexed() {
        return owner != null
                && segment != null
                && ((segment.bracketed() && (owner.isDeclaredSeveral() || key != null)) || owner.isIndexed());
    }

    /** Returns whether this is the place of a number or a text in a map that does not have that key. */
    boolean isAbsentFromItsMap() {
        return key == null
                && owner != null
                && owner.value instanceof Map<?, ?> map
                && map.keySet().stream().limit(1).allMatch(other -> other instanceof String || other instanceof Number);
    }

    /** Returns whether this is an item that a list or an array has, or a part of one. */
    boolean isInListItem() {
        if (!found || owner == null || segment == null) {
            return false;
        }
        int index = Items.isSeveral(owner.value) ? PropertyPath.index(segment) : -1;
        return (index >= 0 && index < Items.of(owner.value).size()) || owner.isInListItem();
    }

    /** Returns whether a step has several spellings: by {@code @BindParam}, or as a key that is converted or quoted. */
    public boolean isRenamed() {
        return owner != null
                && segment != null
                && ((accessor != null && !accessor.name().equals(accessor.parameter()))
                        || (key != null && !(key instanceof String))
                        || (accessor == null && segment.isAwkwardKey())
                        || owner.isRenamed());
    }

    /** Returns whether a request can name this property, which for some keys it cannot. */
    public boolean isBindable() {
        return owner == null
                || segment == null
                || ((!segment.isAwkwardKey() || RequestKeys.spell(segment.text(), isInConstructedMap()) != null)
                        && owner.isBindable());
    }

    private boolean isInConstructedMap() {
        PropertyValue property = this;
        while (property.accessor == null && property.owner != null) {
            property = property.owner;
        }
        return property.accessor != null
                && property.owner != null
                && BeanClass.of(property.owner.actualClass()).takesByConstructor(property.accessor.name());
    }

    /** Returns whether the property is an {@code Optional}, which is never null. */
    public boolean isOptional() {
        return accessor != null && accessor.type().getType() == Optional.class;
    }

    /** Returns the outermost object on the way that is null, if one is. */
    @Nullable
    PropertyValue nullOwner() {
        PropertyValue outer = owner == null ? null : owner.nullOwner();
        return outer != null || owner == null || owner.value != null ? outer : owner;
    }

    /** Returns the path as the binder reads it. */
    public String requestPath() {
        return path(step -> step.accessor != null ? step.accessor.parameter() : step.requestKey());
    }

    private String requestKey() {
        PropertyPath.Segment step = Objects.requireNonNull(segment);
        String spelt = step.isAwkwardKey() ? RequestKeys.spell(step.text(), isInConstructedMap()) : step.text();
        return spelt != null ? spelt : PropertyPath.quoted(step.text());
    }

    /** Returns the path as Bean Validation reports it. */
    String javaPath() {
        return path(PropertyValue::javaStep);
    }

    private String javaStep() {
        return accessor != null
                ? accessor.name()
                : key != null ? key.toString() : Objects.requireNonNull(segment).text();
    }

    /** Returns whether this is an item of a set, or a part of one. */
    boolean isInSet() {
        return owner != null && (owner.value instanceof Set<?> || owner.isInSet());
    }

    /** Returns the path as Bean Validation reports it for the items of sets. */
    String pathWithoutSetIndexes() {
        return path(step -> step.owner != null && step.owner.value instanceof Set<?> ? "" : step.javaStep());
    }

    private String path(Function<PropertyValue, String> naming) {
        if (owner == null || segment == null) {
            return "";
        }
        String before = owner.path(naming);
        String own = naming.apply(this);
        return segment.bracketed() ? before + "[" + own + "]" : before.isEmpty() ? own : before + "." + own;
    }

    /** Returns, for each segment, its place among its owner's properties or items. */
    public int[] positions() {
        if (owner == null || segment == null) {
            return new int[0];
        }
        int own = segment.bracketed()
                ? PropertyPath.index(segment)
                : BeanClass.of(owner.actualClass()).position(Objects.toString(name()));
        return IntStream.concat(IntStream.of(owner.positions()), IntStream.of(own))
                .toArray();
    }

    /**
     * A property that a class lacks.
     *
     * @param known the properties that it has
     * @param certain whether other data could not have had it, as a subclass might
     */
    public record Missing(String owner, String name, List<String> known, boolean certain) {}

    /** Returns the property at which the path ended early, if its owner's class is known to lack it. */
    public @Nullable Missing missing() {
        if (found || owner == null || segment == null) {
            return null;
        }
        Class<?> actual = DataTypes.userClass(owner.actualClass());
        boolean open = owner.value == null && (actual == Object.class || Modifier.isAbstract(actual.getModifiers()));
        BeanClass properties = BeanClass.of(owner.actualClass());
        if (open || properties.takes(segment.text())) {
            return null;
        }
        boolean certain = owner.owner == null || (owner.type != null && owner.type.getObjectType() == actual);
        return new Missing(actual.getSimpleName(), segment.text(), properties.names(), certain);
    }
}
