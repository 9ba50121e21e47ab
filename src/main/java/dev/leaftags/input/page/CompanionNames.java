package dev.leaftags.input.page;

import dev.leaftags.input.ahead.Foreseen;
import dev.leaftags.input.element.FieldName;
import dev.leaftags.input.element.FieldPath;
import dev.leaftags.input.element.PendingElement;
import dev.leaftags.template.BeanRoot;
import dev.leaftags.template.FormScope;
import dev.leaftags.template.Origins;
import dev.leaftags.value.Bean;
import dev.leaftags.value.PropertyValue;
import java.util.Optional;

/**
 * Finds the field of a label or of messages, which may go with either kind of control. They take the spellings of
 * {@code th:field} wherever those name a field, and otherwise {@code ${…}} computes a name.
 */
public final class CompanionNames {
    private final PendingElement element;
    private final PageState page;
    private final FormScope scope;

    private CompanionNames(PendingElement element, EnclosingForm form) {
        this.element = element;
        this.page = form.page();
        this.scope = form.scope();
    }

    public static FieldAddress find(PendingElement element, EnclosingForm form) {
        CompanionNames names = new CompanionNames(element, form);
        FieldPath path = FieldPath.of(element);
        if (path == null || element.directives().source(element.action()).isBlank()) {
            return names.forgiving();
        }
        return path.variable() != null ? names.ofVariable(path) : names.ofBareName(path);
    }

    private FieldAddress forgiving() {
        return ForgivingNames.find(element, page, scope);
    }

    /** The two kinds of control read a bare name alike, except under a nested {@code th:object}. */
    private FieldAddress ofBareName(FieldPath path) {
        BeanRoot strictRoot = StrictPaths.rootOf(element, path, page, scope);
        BeanRoot forgivingRoot = ForgivingNames.rootOf(element, page, scope);
        FieldAddress forgiving = below(forgivingRoot, path.name());
        if (strictRoot.prefix().equals(forgivingRoot.prefix())
                && strictRoot.bean().target() == forgivingRoot.bean().target()) {
            return forgiving;
        }
        FieldAddress strict = below(strictRoot, path.name());
        return strictRoot.bean().exists() && !goesWithForgivingControl(forgiving, strict) ? strict : forgiving;
    }

    @SuppressWarnings("ReferenceEquality") // Equal beans may have different bindings.
    private FieldAddress below(BeanRoot root, FieldName name) {
        boolean all = name.name().equals("all");
        if (!root.prefix().isEmpty() && (all || name.name().equals("global"))) {
            return new FieldAddress(
                    root.bean(),
                    new FieldName(name.source(), root.prefix() + (all ? "*" : ""), false),
                    PropertyValue.NOTHING,
                    null);
        }
        // Messages and labels mostly follow their control, which has just read the same field.
        FieldAddress latest = page.latestControl;
        return latest != null
                        && latest.bean() == root.bean()
                        && root.prefix().isEmpty()
                        && latest.name().source().equals(name.source())
                        && latest.name().name().equals(name.name())
                ? latest
                : FieldAddress.below(element, page, root, name);
    }

    /** The template's own control of that name decides. Without one, the bean that has the property does. */
    private boolean goesWithForgivingControl(FieldAddress forgiving, FieldAddress strict) {
        Optional<Foreseen> control = controlOf(forgiving);
        return control.isPresent()
                ? !control.get().isStrict()
                : (forgiving.bean().binding() != null
                        && (forgiving.property().isFound() || !strict.property().isFound()));
    }

    private Optional<Foreseen> controlOf(FieldAddress field) {
        return page.links
                .lookahead(element.directives())
                .namesakes(field.name())
                .filter(seen -> seen.kind().isControl())
                .findFirst();
    }

    private FieldAddress ofVariable(FieldPath path) {
        FieldAddress inItem = StrictPaths.inItem(element, path, page, scope);
        if (inItem != null) {
            return holdsName(path) ? forgiving() : inItem;
        }
        FieldAddress strict =
                FieldAddress.below(element, page, StrictPaths.rootOf(element, path, page, scope), path.name());
        return namesAField(strict, ForgivingNames.rootOf(element, page, scope).bean()) ? strict : forgiving();
    }

    /** A text that comes from an item is a field's name, unless it is the loop's variable or an {@code in:field} edits it. */
    private boolean holdsName(FieldPath path) {
        String variable = path.expression();
        return path.name().name().isEmpty()
                && element.context().getVariable(variable) instanceof String
                && Origins.itemOfVariable(variable, scope, element.context()) == null
                && controlOf(forgiving()).filter(Foreseen::isStrict).isEmpty();
    }

    /** Returns whether {@code ${bean.name}} stands for that field, and not for the name that the property holds. */
    private boolean namesAField(FieldAddress strict, Bean enclosing) {
        boolean ofEnclosingBean =
                strict.bean().exists() && enclosing.exists() && strict.bean().target() == enclosing.target();
        if (strict.bean().binding() == null && !ofEnclosingBean) {
            return false;
        }
        if (NamedErrors.isSeveral(strict)) {
            return true;
        }
        if (ofEnclosingBean || !enclosing.exists() || !strict.errors().isEmpty()) {
            return strict.property().isFound() || strict.property().missing() != null;
        }
        return strict.property().isFound() && !holdsNameOfField(strict, enclosing);
    }

    /** Spring binds every object in the model, also one that only holds the names of another's fields. */
    private boolean holdsNameOfField(FieldAddress holder, Bean other) {
        return holder.property().value() instanceof String name
                && FieldAddress.below(element, page, new BeanRoot(other, "", null), new FieldName("", name, true))
                        .property()
                        .isFound();
    }
}
