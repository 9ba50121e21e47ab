package dev.leaftags.jndi;

import dev.leaftags.Memo;
import dev.leaftags.directory.Child;
import dev.leaftags.directory.filter.FilterTemplate;
import dev.leaftags.directory.name.DirectoryName;
import dev.leaftags.quote.Hole;
import dev.leaftags.quote.HoleText;
import dev.leaftags.template.Directives;
import dev.leaftags.template.Expressions;
import dev.leaftags.template.FieldResolver;
import dev.leaftags.template.FormScope;
import dev.leaftags.value.Bean;
import dev.leaftags.value.Field;
import dev.leaftags.value.HtmlFormat;
import dev.leaftags.value.Items;
import dev.leaftags.value.PropertyValue;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.ldap.filter.Filter;
import org.springframework.util.ClassUtils;

/** Fills the holes in an action's filter, name, sort and page: fields by the value precedence, expressions by Thymeleaf. */
final class Holes implements FilterTemplate.Filling {
    private static final boolean SPRING_LDAP =
            ClassUtils.isPresent("org.springframework.ldap.filter.Filter", Holes.class.getClassLoader());
    private static final DateTimeFormatter GENERALIZED_TIME =
            DateTimeFormatter.ofPattern("uuuuMMddHHmmss.SSS'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);
    private static final Memo<HoleText> NAMES = new Memo<>(DirectoryName::parse);

    private final ActionCall call;
    private final Jndi attribute;

    Holes(ActionCall call, Jndi attribute) {
        this.call = call;
        this.attribute = attribute;
    }

    /** Returns the name that an action reads. */
    static DirectoryName name(ActionCall call) {
        Directives<Jndi> directives = call.directives();
        Object object = directives.value(Jndi.NAME_OBJECT);
        if (object != null) {
            return DirectoryName.computed(text(object).toString());
        }
        if (!directives.has(Jndi.NAME)) {
            return directives.has(Jndi.NAME_OBJECT) ? DirectoryName.NOTHING : DirectoryName.EMPTY;
        }
        HoleText text = directives.parse(Jndi.NAME, NAMES);
        Holes holes = new Holes(call, Jndi.NAME);
        Map<Hole, String> values = new HashMap<>();
        for (Hole hole : text.holes()) {
            holes.values(hole).stream().findFirst().ifPresent(value -> values.put(hole, value.toString()));
        }
        return new DirectoryName(text, values);
    }

    @Override
    public List<?> values(Hole hole) {
        if (hole instanceof Hole.Field field) {
            return fieldValues(field);
        }
        Object value = evaluate(hole);
        return value instanceof byte[]
                ? List.of(value)
                : Items.of(value).stream()
                        .filter(Objects::nonNull)
                        .map(Holes::text)
                        .toList();
    }

    /** Returns what a control of this name would show, trimmed. */
    List<String> fieldValues(Hole.Field hole) {
        FieldResolver fields = call.render().fields;
        FormScope form = FormScope.current(call.context());
        Bean bean = fields.beans().enclosing(form);
        PropertyValue property = fields.read(call.directives(), attribute, bean, hole.name(), false);
        // A directory reads numbers as HTML does, whatever the page's locale.
        Field field = new Field(
                hole.name(),
                Field.Kind.PLAIN,
                HtmlFormat.NUMBER,
                form.preference(),
                false,
                () -> Items.of(hole.fallback()));
        return fields.precedence(bean, form).resolve(field, property).texts().stream()
                .map(String::strip)
                .toList();
    }

    @Override
    public @Nullable String clause(Hole hole) {
        Object value = evaluate(hole);
        if (value == null) {
            return null;
        }
        if (SPRING_LDAP && value instanceof Filter filter) {
            return filter.encode();
        }
        throw call.directives()
                .mistake(
                        attribute,
                        "a computed " + value.getClass().getSimpleName()
                                + " cannot be a filter, since nothing would escape it; pass a Spring LDAP Filter, or write the filter with holes, as in (cn=${name})");
    }

    private @Nullable Object evaluate(Hole hole) {
        return call.directives().evaluate(attribute, ((Hole.Expression) hole).source(), Expressions.Mode.NORMAL);
    }

    /** Returns a value in LDAP's syntax for it. Bytes stay bytes. */
    private static Object text(Object value) {
        if (value instanceof Boolean flag) {
            return flag ? "TRUE" : "FALSE";
        } else if (value instanceof Instant instant) {
            return GENERALIZED_TIME.format(instant);
        } else if (value instanceof Enum<?> constant) {
            return constant.name();
        } else if (value instanceof Child child) {
            return child.getDn();
        }
        return value instanceof byte[] ? value : value.toString();
    }
}
