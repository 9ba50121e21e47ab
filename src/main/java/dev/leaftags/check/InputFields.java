package dev.leaftags.check;

import dev.leaftags.check.Meaning.Root;
import dev.leaftags.input.control.ListItems;
import dev.leaftags.input.element.FieldPath;
import dev.leaftags.input.element.In;
import dev.leaftags.input.page.FieldChecks;
import dev.leaftags.template.Directives;
import dev.leaftags.value.PropertyValue;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks the names in the input dialect's attributes on one element. */
final class InputFields {

    private final Directives<In> directives;
    private final NameScope scope;
    private final DeclaredProperties properties;
    private final Verdicts verdicts;

    InputFields(Directives<In> directives, NameScope scope) {
        this.directives = directives;
        this.scope = scope;
        this.properties = scope.visit.run().properties;
        this.verdicts = scope.visit.run().verdicts;
    }

    /** Makes the item of an {@code in:each} or an {@code in:new-item} the start of the names inside. */
    void enterList() {
        In action = directives.has(In.EACH) ? In.EACH : In.NEW_ITEM;
        if (!directives.has(action)) {
            return;
        }
        ListItems.Written loop = ListItems.Written.of(directives, action);
        WrittenName name = read(action, loop.path());
        Root start = name.start(scope.nearest, scope::variable);
        verdicts.judgePath(name, start, scope);
        Root list = start.at(name.name());
        Class<?> type = properties.read(list).type();
        boolean exact = Modifier.isFinal(type.getModifiers()) || Set.class.isAssignableFrom(type);
        String refusal = list.evidence() == Meaning.Evidence.LIKELY
                ? null
                : ListItems.refusal(list.path(), exact ? type : Object.class);
        if (refusal != null) {
            throw directives.mistake(action, refusal);
        }
        scope.nearest = list.at("[0]");
        scope.form = scope.nearest;
        scope.selection = scope.nearest;
        scope.conditional = true;
        boolean indexed = List.class.isAssignableFrom(type) || type.isArray();
        Root ofMap = Map.class.isAssignableFrom(type) ? scope.nearest.asEntry() : Root.COMPUTED;
        scope.declareItem(loop.variable(), indexed ? scope.nearest : ofMap);
    }

    /** Checks the name of a control, a label or some messages. */
    void check(In action) {
        WrittenName name = read(action, directives.source(action));
        Root own = directives.has(In.BEAN) ? scope.rootOf(directives.source(In.BEAN)) : null;
        Root ofField = name.start(own != null ? own : scope.nearest, scope::variable);
        if (action == In.FIELD) {
            verdicts.judgePath(name, ofField, scope);
            return;
        }
        if (directives.has(In.BEAN) && directives.source(In.BEAN).isBlank()) {
            return;
        }
        Root ofControl = name.start(own != null ? own : scope.enclosing(), scope::variable);
        if (action.isControl()) {
            verdicts.judge(
                    name, isWrittenOut(name) ? ofControl : Root.unknown("its name is computed"), scope, this::slip);
        } else if (!name.isSeveral()) {
            // A label or a message may go with either kind of control, so its name is wrong only if it is for both.
            Root start = properties.read(ofControl.at(name.name())).missing() != null ? ofField : ofControl;
            verdicts.judge(
                    name,
                    properties.read(ofField.at(name.name())).found() ? ofField : start,
                    scope,
                    action == In.LABEL ? missing -> labelOfNothing(name, missing) : this::slip);
        }
    }

    private WrittenName read(In action, String source) {
        return directives.parse(action, unused -> WrittenName.read(Place.of(directives, action), source, scope));
    }

    /** A control other than {@code in:field} takes whatever is computed as a name, which need not be the bean's. */
    private static boolean isWrittenOut(WrittenName name) {
        FieldPath path = name.path();
        return path != null && path.variable() == null && !path.name().computed();
    }

    private String slip(PropertyValue.Missing missing) {
        return FieldChecks.describeSlip(missing, directives.vocabulary());
    }

    /** A label may belong to a control that has no bean, here or in another template. */
    private @Nullable String labelOfNothing(WrittenName name, PropertyValue.Missing missing) {
        return !scope.visit.controls().ofControls().contains(name.name()) && DeclaredProperties.isNearMiss(missing)
                ? FieldChecks.describe(missing)
                : null;
    }
}
