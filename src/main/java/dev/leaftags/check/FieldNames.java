package dev.leaftags.check;

import dev.leaftags.input.control.ListItems;
import dev.leaftags.input.element.FieldPath;
import dev.leaftags.input.element.In;
import dev.leaftags.input.page.FieldChecks;
import dev.leaftags.input.page.NamedErrors;
import dev.leaftags.template.ControlNames;
import dev.leaftags.template.Directives;
import dev.leaftags.template.Expressions;
import dev.leaftags.template.Mistakes;
import dev.leaftags.template.Spelling;
import dev.leaftags.value.PropertyValue;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.util.MultiValueMap;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.IProcessableElementTag;

/** Holds the written paths of one template to the classes of their beans, and counts those that it cannot. */
final class FieldNames {
    private final CheckRun run;
    private final MultiValueMap<String, String> declared;
    private final ControlNames controls;

    FieldNames(CheckRun run, MultiValueMap<String, String> declared, ControlNames controls) {
        this.run = run;
        this.declared = declared;
        this.controls = controls;
    }

    /** Returns what the template's own comments say of a variable. */
    NameScope.Root declared(String variable) {
        return new NameScope.Root(run.beans.load(declared.getOrDefault(variable, List.of())), "");
    }

    /** Returns where a bean's name, or an expression such as {@code ${order.address}}, leads. */
    NameScope.Root rootOf(String source, NameScope scope) {
        if (!Expressions.isExpression(source)) {
            return variable(source.strip(), scope);
        }
        FieldPath path = shapeOf(source);
        return path == null || path.variable() == null
                ? NameScope.Root.UNKNOWN
                : variable(path.variable(), scope).at(path.name().name());
    }

    private NameScope.Root variable(String name, NameScope scope) {
        NameScope.Root local = scope.variables.get(name);
        return local != null
                ? local
                : declared.containsKey(name) ? declared(name) : new NameScope.Root(run.beans.named(name), "");
    }

    private static @Nullable FieldPath shapeOf(String source) {
        try {
            return FieldPath.shapeOf(source);
        } catch (IllegalArgumentException notOursToRead) {
            return null;
        }
    }

    /** Returns whether a hole gets no value from a bean, for certain. */
    boolean leavesEmpty(String hole, NameScope scope) {
        return scope.enclosing().equals(NameScope.Root.NONE)
                || run.beans.read(scope.enclosing().at(hole)).missing() != null;
    }

    void checkStandard(IProcessableElementTag tag, IAttribute attribute, String source, NameScope scope) {
        FieldPath path = Expressions.isExpression(source) ? shapeOf(source) : null;
        boolean errors = attribute
                .getAttributeDefinition()
                .getAttributeName()
                .getAttributeName()
                .equals("errors");
        if (path == null || !errors || !isWhole(path)) {
            PropertyValue.Missing missing =
                    count(at(path, scope.selection != null ? scope.selection : scope.nearest, scope));
            if (missing != null) {
                throw Mistakes.at(tag, attribute, FieldChecks.describe(missing));
            }
        }
    }

    private static boolean isWhole(FieldPath path) {
        return NamedErrors.isSeveral(path.name().name(), false);
    }

    /** Makes the item of an {@code in:each} or an {@code in:new-item} the start of the names inside. */
    void enterList(Directives<In> directives, NameScope scope) {
        In action = directives.has(In.EACH) ? In.EACH : In.NEW_ITEM;
        if (!directives.has(action)) {
            return;
        }
        ListItems.Written loop = ListItems.Written.of(directives, action);
        FieldPath path = directives.<@Nullable FieldPath>parse(action, source -> FieldPath.shapeOf(loop.path()));
        NameScope.Root list = at(path, scope.nearest, scope);
        PropertyValue.Missing missing = count(list);
        Class<?> type = run.beans.read(list).type();
        String problem = missing != null
                ? FieldChecks.describe(missing)
                : ListItems.refusal(
                        list.path(),
                        Modifier.isFinal(type.getModifiers()) || Set.class.isAssignableFrom(type)
                                ? type
                                : Object.class);
        if (problem != null) {
            throw directives.mistake(action, problem);
        }
        scope.nearest = list.at("[0]");
        scope.form = scope.nearest;
        scope.selection = scope.nearest;
        // The variable of a map is its entry.
        scope.declare(
                loop.variable(),
                List.class.isAssignableFrom(type) || type.isArray() ? scope.nearest : NameScope.Root.UNKNOWN);
    }

    /** Checks the name of a control, a label or some messages. */
    void check(Directives<In> directives, In action, NameScope scope) {
        FieldPath path = directives.<@Nullable FieldPath>parse(action, FieldPath::shapeOf);
        NameScope.Root own = directives.has(In.BEAN) ? rootOf(directives.source(In.BEAN), scope) : null;
        if (action == In.FIELD) {
            PropertyValue.Missing missing = count(at(path, own != null ? own : scope.nearest, scope));
            if (missing != null) {
                throw directives.mistake(action, FieldChecks.describe(missing));
            }
        } else if (!(directives.has(In.BEAN) && directives.source(In.BEAN).isBlank())
                && (path == null || action.isControl() || !isWhole(path))) {
            PropertyValue.Missing missing =
                    action.isControl() ? ofControl(path, own, scope) : ofCompanion(path, own, scope);
            if (missing != null && action != In.LABEL) {
                throw directives.mistake(action, FieldChecks.describeSlip(missing, directives.vocabulary()));
            }
            if (missing != null && isLabelOfNothing(Objects.requireNonNull(path), missing)) {
                throw directives.mistake(action, FieldChecks.describe(missing));
            }
        }
    }

    /** These controls take whatever is computed as a name, which need not be the bean's. */
    private PropertyValue.@Nullable Missing ofControl(
            @Nullable FieldPath path, NameScope.@Nullable Root own, NameScope scope) {
        boolean written =
                path != null && path.variable() == null && !path.name().computed();
        return count(at(written ? path : null, own != null ? own : scope.enclosing(), scope));
    }

    /** A label or a message may go with either kind of control, so its name is wrong only if it is for both. */
    private PropertyValue.@Nullable Missing ofCompanion(
            @Nullable FieldPath path, NameScope.@Nullable Root own, NameScope scope) {
        PropertyValue.Missing missing = count(at(path, own != null ? own : scope.nearest, scope));
        return run.beans
                                .read(at(path, own != null ? own : scope.enclosing(), scope))
                                .missing()
                        != null
                ? missing
                : null;
    }

    /** A label may belong to a control that has no bean, here or in another template. */
    private boolean isLabelOfNothing(FieldPath path, PropertyValue.Missing missing) {
        return !controls.ofControls().contains(path.name().name())
                && missing.known().stream().anyMatch(known -> Spelling.isSlip(missing.name(), known));
    }

    private NameScope.Root at(@Nullable FieldPath path, NameScope.Root start, NameScope scope) {
        if (path == null) {
            return NameScope.Root.UNKNOWN;
        }
        NameScope.Root root = path.variable() != null ? variable(path.variable(), scope) : start;
        // A start that leads nowhere is an expression's own affair, or has had its finding.
        return run.beans.read(root).found()
                ? root.at(path.name().name().replaceFirst("\\[]$", ""))
                : NameScope.Root.UNKNOWN;
    }

    private PropertyValue.@Nullable Missing count(NameScope.Root field) {
        BeanClasses.Reading reading = run.beans.read(field);
        if (reading.found() || reading.missing() != null) {
            run.checked++;
        } else {
            run.unchecked++;
        }
        return reading.missing();
    }
}
