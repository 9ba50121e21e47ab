package dev.leaftags.directory.values;

import dev.leaftags.directory.name.AttributeIds;
import dev.leaftags.directory.name.LdapNames;
import java.io.Serializable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.naming.NamingException;
import javax.naming.ldap.LdapName;
import javax.naming.ldap.Rdn;
import org.jspecify.annotations.Nullable;
import org.springframework.core.CollectionFactory;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.core.convert.ConversionException;
import org.springframework.core.convert.support.DefaultConversionService;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;

/** One property of an {@link EntryType}: where in an entry its value is, and whether it takes one value or all. */
final class EntryProperty {
    /** Spring LDAP's annotations are known by name, since it may be absent. */
    static final String MAPPING = "org.springframework.ldap.odm.annotations.";

    /** The attribute; null if the value comes from the DN, or the property is not filled. */
    final @Nullable String attribute;

    private final @Nullable Field field;
    private final boolean keepsPreset;
    private final boolean needsPartOfName;
    private final String description;
    private final Class<?> declared;
    private final Class<?> item;
    private final Function<EntryValues, Serializable[]> source;
    private final Function<Serializable, @Nullable Object> conversion;

    EntryProperty(Class<?> owner, String name, ResolvableType type) {
        this.field = ReflectionUtils.findField(owner, name);
        MergedAnnotations marks = field == null ? MergedAnnotations.of(List.of()) : MergedAnnotations.from(field);
        String written =
                marks.get(MAPPING + "Attribute").getValue("name", String.class).orElse("");
        Function<EntryValues, Serializable[]> other = withoutAttribute(name, marks);
        String id = written.isEmpty() ? name : written;
        this.description = type.toClass().getSimpleName() + " " + name + " of " + owner.getSimpleName();
        this.declared = type.toClass();
        this.item = itemOf(type);
        this.attribute = other == null ? id : null;
        this.source = other != null ? other : entry -> entry.valuesOf(id);
        Function<Serializable, @Nullable Object> known = ValueConversions.to(item, id);
        boolean ignored = marks.isPresent(MAPPING + "Transient");
        if (!ignored && (known == null || (other == null && !AttributeIds.isValid(id)))) {
            throw EntryType.unsuitable(
                    owner,
                    known == null ? "no value converts to its " + description : '"' + id + "\" is no attribute's name",
                    null);
        }
        this.keepsPreset = !isEntryClass(owner);
        this.needsPartOfName = !ignored && marks.isPresent(MAPPING + "DnAttribute");
        this.conversion = known != null ? known : value -> null;
    }

    static boolean isEntryClass(Class<?> type) {
        return MergedAnnotations.from(type).isPresent(MAPPING + "Entry");
    }

    /** Returns whether Spring LDAP would fill a field, which needs no setter for that. A public field is filled too. */
    static boolean isMapped(Field field, Class<?> owner) {
        boolean ownFieldOfEntryClass = field.getDeclaringClass() == owner && isEntryClass(owner);
        int excluded = ownFieldOfEntryClass ? Modifier.STATIC : Modifier.STATIC | Modifier.FINAL | Modifier.TRANSIENT;
        return (field.getModifiers() & excluded) == 0
                && !field.isSynthetic()
                && (Modifier.isPublic(field.getModifiers())
                        || isEntryClass(owner)
                        || MergedAnnotations.from(field).isPresent(MAPPING + "DnAttribute")
                        || MergedAnnotations.from(field).isPresent(MAPPING + "Attribute"));
    }

    /** Spring LDAP's own name of an entry starts below the source's base, so that an {@code LdapTemplate} takes it back. */
    private static @Nullable Function<EntryValues, Serializable[]> withoutAttribute(
            String name, MergedAnnotations marks) {
        MergedAnnotation<?> part = marks.get(MAPPING + "DnAttribute");
        if (part.isPresent()) {
            return entry -> partOfName(entry, part.getString("value"), part.getInt("index"));
        }
        if (marks.isPresent(MAPPING + "Id") || name.equals("relativeName")) {
            return entry -> new String[] {entry.relativeName()};
        }
        if (marks.isPresent(MAPPING + "Transient")) {
            return entry -> new String[0];
        }
        return name.equalsIgnoreCase("dn") ? entry -> new String[] {entry.dn()} : null;
    }

    /** Spring LDAP counts from the base down, and finds a type also in a part such as {@code cn=a+sn=b}. */
    private static Serializable[] partOfName(EntryValues entry, String type, int index) {
        LdapName name = LdapNames.parse(entry.relativeName());
        List<Rdn> parts = name == null ? List.of() : name.getRdns();
        return IntStream.range(0, parts.size())
                .mapToObj(i -> index < 0
                        ? valueOfType(parts.get(i), type)
                        : i == index ? parts.get(i).getValue() : null)
                .filter(Objects::nonNull)
                .map(Object::toString)
                .toArray(String[]::new);
    }

    private static @Nullable Object valueOfType(Rdn part, String type) {
        javax.naming.directory.Attribute values = part.toAttributes().get(type);
        try {
            return values == null ? null : values.get();
        } catch (NamingException e) {
            throw new IllegalStateException("The values of an RDN are in memory", e);
        }
    }

    private static Class<?> itemOf(ResolvableType type) {
        Class<?> declared = type.toClass();
        if (declared.isArray() && declared != byte[].class) {
            return declared.getComponentType();
        }
        if (declared == Optional.class) {
            return type.getGeneric().toClass();
        }
        return Collection.class.isAssignableFrom(declared)
                ? type.asCollection().getGeneric().toClass()
                : declared;
    }

    /** Returns the value; null if the attribute is absent, and the type has no way to be empty. */
    @Nullable
    Object value(EntryValues entry) {
        Serializable[] values = source.apply(entry);
        if (needsPartOfName && values.length == 0) {
            throw misfit(entry, "below the source's base, it has no part that the @DnAttribute names", null);
        }
        if (declared == item || declared == Optional.class) {
            Object first = values.length == 0 ? null : convert(values[0], entry);
            return declared == item ? first : Optional.ofNullable(first);
        }
        Collection<Object> all = declared.isArray()
                ? new ArrayList<>()
                : CollectionFactory.createCollection(declared, item, values.length);
        for (Serializable value : values) {
            Object converted = convert(value, entry);
            if (converted != null) {
                all.add(converted);
            }
        }
        return declared.isArray() ? DefaultConversionService.getSharedInstance().convert(all, declared) : all;
    }

    /** Returns whether the entry has no value, and the object's own field has one. Spring LDAP empties such a collection. */
    boolean isPreset(Object made, EntryValues entry) throws IllegalAccessException {
        return keepsPreset
                && declared != item
                && source.apply(entry).length == 0
                && field != null
                && field.trySetAccessible()
                && field.get(made) != null;
    }

    /** An absent flag is off. An absent number is not 0, which as a {@code uidNumber} is somebody. */
    @Nullable
    Object valueOrDefault(EntryValues entry) {
        Object value = value(entry);
        if (value != null || !declared.isPrimitive()) {
            return value;
        }
        if (declared == boolean.class) {
            return false;
        }
        throw misfit(
                entry,
                "there is no value; declare it as "
                        + ClassUtils.resolvePrimitiveIfNecessary(declared).getSimpleName(),
                null);
    }

    private @Nullable Object convert(Serializable value, EntryValues entry) {
        try {
            return conversion.apply(value);
        } catch (IllegalArgumentException | ArithmeticException | ConversionException e) {
            // The cause may quote the value too.
            boolean secret = attribute != null && AttributeIds.isSecret(attribute);
            String shown = secret
                    ? "the value"
                    : '"' + StringUtils.truncate(ValueText.of(Objects.toString(attribute, ""), value)) + '"';
            throw misfit(entry, shown + " is no " + item.getSimpleName(), secret ? null : e);
        }
    }

    Misfit misfit(EntryValues entry, String reason, @Nullable Throwable cause) {
        return new Misfit(
                Objects.toString(attribute, "The DN") + " of the entry \"" + entry.dn() + "\" does not fit the "
                        + description + ": " + reason,
                cause);
    }
}
