package dev.leaftags.jndi.action;

import dev.leaftags.Slips;
import dev.leaftags.directory.Child;
import dev.leaftags.directory.filter.FilterTemplate;
import dev.leaftags.directory.filter.FilterValues;
import dev.leaftags.directory.name.DirectoryName;
import dev.leaftags.directory.read.HoleValues;
import dev.leaftags.quote.Hole;
import dev.leaftags.template.BeanRoot;
import dev.leaftags.template.Directives;
import dev.leaftags.template.Expressions;
import dev.leaftags.template.FieldResolver;
import dev.leaftags.template.FormScope;
import dev.leaftags.template.Variables;
import dev.leaftags.value.Field;
import dev.leaftags.value.FieldValue;
import dev.leaftags.value.HtmlFormat;
import dev.leaftags.value.Items;
import dev.leaftags.value.PropertyValue;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** Fills the holes in an action's filter, name, sort and page: fields by the value precedence, expressions by Thymeleaf. */
final class Holes implements FilterTemplate.Filling {
    private static final boolean SPRING_LDAP =
            ClassUtils.isPresent("org.springframework.ldap.filter.Filter", Holes.class.getClassLoader());
    private static final String PARAMETER = "param.";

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
            return DirectoryName.computed(object instanceof Child child ? child.getDn() : FilterValues.text(object));
        }
        if (!directives.has(Jndi.NAME)) {
            return directives.has(Jndi.NAME_OBJECT) ? DirectoryName.NOTHING : DirectoryName.EMPTY;
        }
        return HoleValues.name(directives.parse(Jndi.NAME, DirectoryName::parse), new Holes(call, Jndi.NAME)::values);
    }

    @Override
    public List<?> values(Hole hole) {
        if (!(hole instanceof Hole.Field field)) {
            return HoleValues.of(evaluate(hole));
        }
        FieldValue value = resolve(field);
        return IntStream.range(0, value.texts().size())
                .mapToObj(i -> new FilterValues.Shown(
                        Objects.requireNonNullElse(value.items().get(i), ""),
                        value.text(i).strip()))
                .toList();
    }

    /** Returns what a control of this name would show, trimmed. */
    List<String> fieldValues(Hole.Field hole) {
        return resolve(hole).texts().stream().map(String::strip).toList();
    }

    private FieldValue resolve(Hole.Field hole) {
        FieldResolver fields = call.render().fields;
        FormScope form = FormScope.current(call.context());
        BeanRoot root = fields.beans().startOfForgivingNames(form);
        String name = root.nameOf(hole.name());
        PropertyValue property = fields.read(call.directives(), attribute, root.bean(), name, false);
        if (hole.name().startsWith(PARAMETER)
                && property.value() == null
                && !fields.parameters().containsKey(hole.name())) {
            call.directives()
                    .slip(
                            attribute,
                            () -> "{" + hole.name() + "} is a field of that whole name; for the parameter, write {"
                                    + hole.name().substring(PARAMETER.length()) + "}");
        }
        if (call.render().settings.slips() != Slips.IGNORE
                && !property.isFound()
                && !fields.parameters().containsKey(hole.name())) {
            call.render()
                    .settings
                    .controls()
                    .of(call.context())
                    .meantBy(hole.name())
                    .ifPresent(control -> reportUnfilled(call.directives(), attribute, hole, control));
        }
        // A directory reads numbers as HTML does, whatever the page's locale.
        Field field = new Field(
                name, Field.Kind.PLAIN, HtmlFormat.NUMBER, form.preference(), false, () -> Items.of(hole.fallback()));
        return fields.precedence(root.bean(), form).resolve(field, property);
    }

    static void reportUnfilled(Directives<Jndi> directives, Jndi attribute, Hole.Field hole, String control) {
        directives.slip(
                attribute,
                () -> "nothing fills {" + hole.name() + "}; did you mean {" + control + "}, which is a control here?");
    }

    @Override
    public @Nullable String clause(Hole hole) {
        Object value = evaluate(hole);
        if (value == null) {
            return null;
        }
        if (SPRING_LDAP && value instanceof org.springframework.ldap.filter.Filter filter) {
            return filter.encode();
        }
        throw call.directives()
                .mistake(
                        attribute,
                        "a computed " + value.getClass().getSimpleName()
                                + " cannot be a filter, since nothing would escape it; pass a Spring LDAP Filter, or write the filter with holes, as in (cn=${name})");
    }

    private @Nullable Object evaluate(Hole hole) {
        String source = ((Hole.Expression) hole).source();
        Object value = call.directives().evaluate(attribute, source, Expressions.Mode.NORMAL);
        String variable = value == null ? Variables.nameIn(source) : null;
        if (variable != null
                && !call.context().containsVariable(variable)
                && call.render().fields.parameters().containsKey(variable)) {
            call.directives()
                    .slip(
                            attribute,
                            () -> "there is no variable \"" + variable + "\", only a request parameter; write {"
                                    + variable + "}");
        }
        return value;
    }
}
