package dev.leaftags.input.page;

import dev.leaftags.input.ahead.Foreseen;
import dev.leaftags.input.element.FieldName;
import dev.leaftags.input.element.FieldPath;
import dev.leaftags.input.element.In;
import dev.leaftags.input.element.PendingElement;
import dev.leaftags.input.link.FormLinks;
import dev.leaftags.input.link.Standpoint;
import dev.leaftags.template.BeanFinder;
import dev.leaftags.template.BeanRoot;
import dev.leaftags.template.FormScope;
import dev.leaftags.value.Bean;
import dev.leaftags.value.PropertyValue;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;
import org.thymeleaf.context.IEngineContext;
import org.thymeleaf.context.ITemplateContext;

/**
 * The bean and the property that an element's attribute points to.
 *
 * @param variable the expression that gave the bean, if one did
 */
public record FieldAddress(
        Bean bean,
        FieldName name,
        PropertyValue property,
        @Nullable String variable) {

    /** Finds the field of a control. */
    static FieldAddress ofControl(PendingElement element, EnclosingForm form) {
        PageState page = form.page();
        FormScope scope = form.settings().scope();
        FieldAddress address =
                element.isStrict() ? strict(element, FieldPath.of(element), page, scope) : plain(element, page, scope);
        FieldChecks.ofControl(element, form, address);
        page.latestControl = address;
        return address;
    }

    /** Reads a name as it stands, in the element's own bean, else the enclosing item, the form's bean or the {@code th:object}. */
    private static FieldAddress plain(PendingElement element, PageState page, FormScope scope) {
        BeanRoot root = plainRoot(element, page, scope);
        FieldName name = FieldName.of(element);
        if (name.source().isEmpty() && root.prefix().isEmpty()) {
            throw element.mistake("it needs a field name, as in "
                    + element.directives().vocabulary().spell(element.action()) + "=\"email\"");
        }
        return below(element, page, root, name);
    }

    private static BeanRoot plainRoot(PendingElement element, PageState page, FormScope scope) {
        BeanFinder beans = page.fields.beans();
        return element.directives().has(In.BEAN)
                ? beans.given(element.directives(), In.BEAN, scope)
                : beans.enclosing(scope);
    }

    /** Reads a path by the rules of {@code th:field}. */
    public static FieldAddress strict(
            PendingElement element, @Nullable FieldPath path, PageState page, FormScope scope) {
        FieldAddress ofItem = path == null ? null : ofItem(element, path, page, scope);
        if (ofItem != null) {
            return ofItem;
        }
        BeanRoot root = path == null ? BeanRoot.NONE : rootOf(element, page, scope, path);
        Object target = root.bean().target();
        if (path == null || (path.name().name().isEmpty() && (path.variable() != null || scope.item() == null))) {
            if (path != null
                    && path.variable() != null
                    && target != null
                    && root.bean().binding() == null
                    && !(element.context() instanceof IEngineContext engine
                            && engine.isVariableLocal(path.variable()))) {
                // For a model attribute that is no bean, th:field writes an empty name and no value.
                return new FieldAddress(Bean.NONE, path.name(), PropertyValue.NOTHING, null);
            }
            throw element.mistake(
                    "it needs a bean's property; write it as in *{email} or ${user.email}, and a computed one as __${name}__");
        }
        if (!root.bean().exists()) {
            throw FieldChecks.missingBean(element, root.variable());
        }
        return below(element, page, root, path.name());
    }

    /** Returns the field of a path that starts at the variable of an {@code in:each}, else null. */
    private static @Nullable FieldAddress ofItem(
            PendingElement element, FieldPath path, PageState page, FormScope scope) {
        BeanRoot item = path.variable() == null || scope.item() == null
                ? null
                : page.fields.beans().inItem(path.expression(), scope);
        return item == null
                ? null
                : below(
                        element,
                        page,
                        item,
                        new FieldName(path.name().source(), "", path.name().computed()));
    }

    private static BeanRoot rootOf(PendingElement element, PageState page, FormScope scope, FieldPath path) {
        BeanFinder beans = page.fields.beans();
        if (path.variable() != null) {
            return new BeanRoot(beans.named(path.variable()), "", path.variable());
        }
        return element.directives().has(In.BEAN)
                ? beans.givenRoot(element.directives(), In.BEAN)
                : beans.nearest(scope);
    }

    private static FieldAddress below(PendingElement element, PageState page, BeanRoot root, FieldName below) {
        String name = root.nameOf(below.name());
        // The binder drops a closing [], but only after it has let the marker empty the property.
        String bound = name.endsWith("[]") ? name.substring(0, name.length() - 2) : name;
        PropertyValue property =
                page.fields.read(element.directives(), element.action(), root.bean(), bound, below.computed());
        if (property.isRenamed()) {
            name = property.requestPath();
        } else if (property.isDeclaredSeveral() || property.value() != null) {
            name = bound;
        }
        return new FieldAddress(
                root.bean(),
                name.equals(below.name()) ? below : new FieldName(below.source(), name, below.computed()),
                property,
                root.variable());
    }

    /**
     * Finds the field of a label or of messages, which may go with either kind of control. They take the spellings of
     * {@code th:field} wherever those name a field, and otherwise {@code ${…}} computes a name.
     */
    public static FieldAddress ofCompanion(PendingElement element, PageState page, FormScope scope) {
        FieldPath path = FieldPath.of(element);
        if (path == null || element.directives().source(element.action()).isBlank()) {
            return plain(element, page, scope);
        }
        BeanRoot root = rootOf(element, page, scope, path);
        BeanRoot own = plainRoot(element, page, scope);
        if (path.variable() != null) {
            FieldAddress ofItem = ofItem(element, path, page, scope);
            return ofItem != null
                    ? ofItem
                    : ofVariable(element, page, scope, below(element, page, root, path.name()), own.bean());
        }
        FieldAddress plain = companionBelow(element, page, own, path.name());
        if (root.prefix().equals(own.prefix())
                && root.bean().target() == own.bean().target()) {
            return plain;
        }
        FieldAddress strict = companionBelow(element, page, root, path.name());
        return root.bean().exists() && !servesPlainControl(element, page, plain, strict) ? strict : plain;
    }

    @SuppressWarnings("ReferenceEquality") // Equal beans may have different bindings.
    private static FieldAddress companionBelow(PendingElement element, PageState page, BeanRoot root, FieldName name) {
        if (!root.prefix().isEmpty()
                && (name.name().equals("global") || name.name().equals("all"))) {
            return new FieldAddress(
                    root.bean(),
                    new FieldName(name.source(), root.prefix() + (name.name().equals("all") ? "*" : ""), false),
                    PropertyValue.NOTHING,
                    null);
        }
        // Messages and labels mostly follow their control, which has just read the same field.
        FieldAddress latest = page.latestControl;
        return latest != null && latest.bean == root.bean() && root.prefix().isEmpty() && latest.name.equals(name)
                ? latest
                : below(element, page, root, name);
    }

    /** Under a nested {@code th:object} the two kinds of control differ in bean and name, so this asks which it is. */
    private static boolean servesPlainControl(
            PendingElement element, PageState page, FieldAddress plain, FieldAddress strict) {
        Optional<Foreseen> control = page.links
                .lookahead(element.directives())
                .namesakes(plain.name())
                .filter(seen -> seen.kind().isControl())
                .findFirst();
        return control.isPresent()
                ? !control.get().isStrict()
                : (plain.bean.binding() != null && (plain.property.isFound() || !strict.property.isFound()));
    }

    private static FieldAddress ofVariable(
            PendingElement element, PageState page, FormScope scope, FieldAddress strict, Bean own) {
        boolean enclosing = strict.bean.exists() && strict.bean.target() == own.target() && own.exists();
        if (strict.bean.binding() == null && !enclosing) {
            return plain(element, page, scope);
        }
        if (strict.isWhole() || enclosing || !own.exists() || !strict.errors().isEmpty()) {
            return strict.isWhole() || strict.property.isFound() || strict.property.missing() != null
                    ? strict
                    : plain(element, page, scope);
        }
        // Spring binds every object in the model, also one that only holds the names of another's fields.
        boolean names = strict.property.value() instanceof String name
                && below(element, page, new BeanRoot(own, "", null), new FieldName("", name, true))
                        .property
                        .isFound();
        return names || !strict.property.isFound() ? plain(element, page, scope) : strict;
    }

    /** Returns whether the name stands for a bean's own errors or for several fields, and not for one. */
    public boolean isWhole() {
        return isWhole(name.name(), property.isFound());
    }

    public static boolean isWhole(String text, boolean isProperty) {
        return text.isEmpty()
                || text.endsWith("*")
                || text.endsWith(".")
                || text.equals("global")
                || (text.equals("all") && !isProperty);
    }

    public List<FieldError> errors() {
        return bean.errors(name.name(), property);
    }

    /** Returns the messages of the field, or of all that the name stands for, in a stable order. */
    public List<String> messages(PageState page, FormLinks form, @Nullable Standpoint lookingAhead) {

        return isWhole()
                ? new ErrorPlaces(bean, page, form, lookingAhead)
                        .sort(allErrors()).stream().map(page.messages::of).toList()
                : ErrorOrder.messages(errors(), page.messages);
    }

    /** Returns the errors of the field, or of all that the name stands for. */
    public List<? extends ObjectError> allErrors() {
        BindingResult binding = bean.binding();
        if (binding == null || !binding.hasErrors() || !isWhole()) {
            return errors();
        }
        String text = name.name();
        return switch (text) {
            case "*", "all" -> bean.allErrors();
            case "", "global" -> binding.getGlobalErrors();
            // Under a nested th:object, that object's own errors are those of a field.
            default -> bean.errors(text.endsWith(".") ? text.substring(0, text.length() - 1) : text);
        };
    }

    /** Finds a field by a name that an expression gave, in the nearest bean. */
    public static FieldAddress named(String given, ITemplateContext context, PageState page) {
        BeanRoot root = page.fields.beans().nearest(FormScope.current(context));
        String name = root.nameOf(FieldName.bare(given));
        return new FieldAddress(
                root.bean(),
                new FieldName(name, name, true),
                ErrorPlaces.read(root.bean(), name, page),
                root.variable());
    }
}
