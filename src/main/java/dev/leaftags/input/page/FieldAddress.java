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
import org.thymeleaf.context.ITemplateContext;

/** The bean and the property that an element's attribute points to. */
public record FieldAddress(Bean bean, FieldName name, PropertyValue property) {

    /** Finds the field of a control. */
    static FieldAddress ofControl(PendingElement element, PageState page, FormScope scope) {
        FieldAddress address = element.isStrict() ? strict(element, page, scope) : plain(element, page, scope);
        FieldChecks.ofControl(element, page, scope, address);
        page.latestControl = address;
        return address;
    }

    /** Reads a name as it stands, in the element's own bean, else the form's, else the {@code th:object}. */
    public static FieldAddress plain(PendingElement element, PageState page, FormScope scope) {
        return at(element, page, beanOf(element, page, scope), FieldName.of(element));
    }

    private static Bean beanOf(PendingElement element, PageState page, FormScope scope) {
        BeanFinder beans = page.fields.beans();
        return element.directives().has(In.BEAN) ? beans.given(element.directives(), In.BEAN) : beans.enclosing(scope);
    }

    private static FieldAddress strict(PendingElement element, PageState page, FormScope scope) {
        FieldPath path = FieldPath.of(element);
        if (path == null || path.name().name().isEmpty()) {
            throw element.mistake(
                    "it needs a bean's property; write it as in *{email} or ${user.email}, and a computed one as __${name}__");
        }
        BeanRoot root = rootOf(element, page, scope, path);
        if (!root.bean().exists()) {
            throw FieldChecks.missingBean(element, root.variable());
        }
        return below(element, page, root, path.name());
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

    private static FieldAddress below(PendingElement element, PageState page, BeanRoot root, FieldName name) {
        return at(
                element,
                page,
                root.bean(),
                root.prefix().isEmpty()
                        ? name
                        : new FieldName(name.source(), root.prefix() + name.name(), name.computed()));
    }

    private static FieldAddress at(PendingElement element, PageState page, Bean bean, FieldName name) {
        PropertyValue property =
                page.fields.read(element.directives(), element.action(), bean, name.name(), name.computed());
        // The binder does not know a property with @BindParam by its name in Java.
        return new FieldAddress(
                bean,
                property.isRenamed() ? new FieldName(name.source(), property.requestPath(), name.computed()) : name,
                property);
    }

    /**
     * Finds the field of a label or of messages, which may go with either kind of control. They take the spellings of
     * {@code th:field} wherever those name a field, and otherwise {@code ${…}} computes a name.
     */
    @SuppressWarnings("ReferenceEquality") // Equal beans may have different bindings.
    public static FieldAddress ofCompanion(PendingElement element, PageState page, FormScope scope) {
        FieldPath path = FieldPath.of(element);
        if (path == null || element.directives().source(element.action()).isBlank()) {
            return plain(element, page, scope);
        }
        BeanRoot root = rootOf(element, page, scope, path);
        Bean own = beanOf(element, page, scope);
        if (path.variable() != null) {
            return ofVariable(element, page, scope, below(element, page, root, path.name()), own);
        }
        // Messages and labels mostly follow their control, which has just read the same field.
        FieldAddress latest = page.latestControl;
        FieldAddress plain = latest != null && latest.bean == own && latest.name.equals(path.name())
                ? latest
                : at(element, page, own, path.name());
        if (root.prefix().isEmpty() && root.bean().target() == own.target()) {
            return plain;
        }
        FieldAddress strict = path.name().name().equals("global")
                        || path.name().name().equals("all")
                ? below(
                        element,
                        page,
                        root,
                        new FieldName(path.name().source(), path.name().name().equals("all") ? "*" : "", false))
                : below(element, page, root, path.name());
        return root.bean().exists() && !servesPlainControl(element, page, plain, strict) ? strict : plain;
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
                && at(element, page, own, new FieldName("", name, true))
                        .property
                        .isFound();
        return names || !strict.property.isFound() ? plain(element, page, scope) : strict;
    }

    /** Returns whether the name stands for a bean's own errors or for several fields, and not for one. */
    public boolean isWhole() {
        String text = name.name();
        return text.isEmpty()
                || text.endsWith("*")
                || text.endsWith(".")
                || text.equals("global")
                || (text.equals("all") && !property.isFound());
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
            case "*", "all" -> binding.getAllErrors();
            case "", "global" -> binding.getGlobalErrors();
            // Under a nested th:object, that object's own errors are those of a field.
            default -> bean.errors(text.endsWith(".") ? text.substring(0, text.length() - 1) : text);
        };
    }

    /** Finds a field by a name that an expression gave, in the nearest bean. */
    public static FieldAddress named(String given, ITemplateContext context, PageState page) {
        BeanRoot root = page.fields.beans().nearest(FormScope.current(context));
        String name = root.prefix() + FieldName.bare(given);
        return new FieldAddress(root.bean(), new FieldName(name, name, true), ErrorPlaces.read(root.bean(), name));
    }
}
