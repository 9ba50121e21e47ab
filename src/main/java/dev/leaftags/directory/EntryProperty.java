package dev.leaftags.directory;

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
    private final Function<Row, Serializable[]> source;
    private final Function<Serializable, @Nullable Object> conversion;

    EntryProperty(Class<?> owner, String name, ResolvableType type) {
        this.field = ReflectionUtils.findField(owner, name);
        MergedAnnotations marks = field == null ? MergedAnnotations.of(List.of()) : MergedAnnotations.from(field);
        String written =
                marks.get(MAPPING + "Attribute").getValue("name", String.class).orElse("");
        Function<Row, Serializable[]> other = withoutAttribute(name, marks);
        String id = written.isEmpty() ? name : written;
        this.description = type.toClass().getSimpleName() + " " + name + " of " + owner.getSimpleName();
        this.declared = type.toClass();
        this.item = itemOf(type);
        this.attribute = other == null ? id : null;
        this.source = other != null ? other : row -> valuesOf(row, id);
        Function<Serializable, @Nullable Object> known = ValueConversions.to(item, id);
        boolean ignored = marks.isPresent(MAPPING + "Transient");
        if (!ignored && (known == null || (other == null && !AttributeIds.isValid(id)))) {
            throw EntryType.unsuitable(
                    owner,
                    known == null ? "no value converts to its " + description : '"' + id + "\" is no attribute's name",
                    null);
        }
        this.keepsPreset = !MergedAnnotations.from(owner).isPresent(MAPPING + "Entry");
        this.needsPartOfName = !ignored && marks.isPresent(MAPPING + "DnAttribute");
        this.conversion = known != null ? known : value -> null;
    }

    /** Returns whether Spring LDAP would fill a field, which needs no setter for that. A public field is filled too. */
    static boolean isMapped(Field field, Class<?> owner) {
        return (field.getModifiers() & (Modifier.STATIC | Modifier.FINAL | Modifier.TRANSIENT)) == 0
                && !field.isSynthetic()
                && (Modifier.isPublic(field.getModifiers())
                        || MergedAnnotations.from(owner).isPresent(MAPPING + "Entry")
                        || MergedAnnotations.from(field).isPresent(MAPPING + "DnAttribute")
                        || MergedAnnotations.from(field).isPresent(MAPPING + "Attribute"));
    }

    /** Spring LDAP's own name of an entry starts below the source's base, so that an {@code LdapTemplate} takes it back. */
    private static @Nullable Function<Row, Serializable[]> withoutAttribute(String name, MergedAnnotations marks) {
        MergedAnnotation<?> part = marks.get(MAPPING + "DnAttribute");
        if (part.isPresent()) {
            return row -> partOfName(row, part.getString("value"), part.getInt("index"));
        }
        if (marks.isPresent(MAPPING + "Id") || name.equals("relativeName")) {
            return row -> new String[] {row.relativeName()};
        }
        if (marks.isPresent(MAPPING + "Transient")) {
            return row -> new String[0];
        }
        return name.equalsIgnoreCase("dn") ? row -> new String[] {row.dn} : null;
    }

    /** Spring LDAP counts from the base down, and finds a type also in a part such as {@code cn=a+sn=b}. */
    private static Serializable[] partOfName(Row row, String type, int index) {
        LdapName name = LdapNames.parse(row.relativeName());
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

    private static Serializable[] valuesOf(Row row, String id) {
        int index = row.indexOf(id);
        return index < 0 ? new String[0] : row.values[index];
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
    Object value(Row row) {
        Serializable[] values = source.apply(row);
        if (needsPartOfName && values.length == 0) {
            throw misfit(row, "below the source's base, it has no part that the @DnAttribute names", null);
        }
        if (declared == item || declared == Optional.class) {
            Object first = values.length == 0 ? null : convert(values[0], row);
            return declared == item ? first : Optional.ofNullable(first);
        }
        Collection<Object> all = declared.isArray()
                ? new ArrayList<>()
                : CollectionFactory.createCollection(declared, item, values.length);
        for (Serializable value : values) {
            Object converted = convert(value, row);
            if (converted != null) {
                all.add(converted);
            }
        }
        return declared.isArray() ? DefaultConversionService.getSharedInstance().convert(all, declared) : all;
    }

    /** Returns whether the entry has no value, and the object's own field has one. Spring LDAP empties such a collection. */
    boolean isPreset(Object made, Row row) throws IllegalAccessException {
        return keepsPreset
                && declared != item
                && source.apply(row).length == 0
                && field != null
                && field.trySetAccessible()
                && field.get(made) != null;
    }

    /** An absent flag is off. An absent number is not 0, which as a {@code uidNumber} is somebody. */
    @Nullable
    Object valueOrDefault(Row row) {
        Object value = value(row);
        if (value != null || !declared.isPrimitive()) {
            return value;
        }
        if (declared == boolean.class) {
            return false;
        }
        throw misfit(
                row,
                "there is no value; declare it as "
                        + ClassUtils.resolvePrimitiveIfNecessary(declared).getSimpleName(),
                null);
    }

    private @Nullable Object convert(Serializable value, Row row) {
        try {
            return conversion.apply(value);
        } catch (IllegalArgumentException | ArithmeticException | ConversionException e) {
            // The cause may quote the value too.
            boolean secret = attribute != null && AttributeIds.isSecret(attribute);
            String shown = secret
                    ? "the value"
                    : '"' + StringUtils.truncate(ValueText.of(Objects.toString(attribute, ""), value)) + '"';
            throw misfit(row, shown + " is no " + item.getSimpleName(), secret ? null : e);
        }
    }

    DirectoryException misfit(Row row, String reason, @Nullable Throwable cause) {
        return new DirectoryException(
                Objects.toString(attribute, "The DN") + " of the entry \"" + row.dn + "\" does not fit the "
                        + description + ": " + reason,
                cause);
    }
}
