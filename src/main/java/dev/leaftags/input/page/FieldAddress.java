package dev.leaftags.input.page;

import dev.leaftags.input.element.FieldName;
import dev.leaftags.input.element.PendingElement;
import dev.leaftags.template.BeanRoot;
import dev.leaftags.template.FormScope;
import dev.leaftags.value.Bean;
import dev.leaftags.value.PropertyValue;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.FieldError;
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
    /** Reads the field that lies below a root, and gives it the name under which the binder takes it. */
    static FieldAddress below(PendingElement element, PageState page, BeanRoot root, FieldName below) {
        String written = root.nameOf(below.name());
        // The binder drops a closing [], but only after it has let the marker empty the property.
        String bound = written.endsWith("[]") ? written.substring(0, written.length() - 2) : written;
        PropertyValue property =
                page.fields.read(element.directives(), element.action(), root.bean(), bound, below.computed());
        String name = written;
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

    /** Finds a field by a name that an expression gave, in the nearest bean. */
    public static FieldAddress named(String given, ITemplateContext context, PageState page) {
        BeanRoot root = page.fields.beans().startOfStrictPaths(FormScope.current(context));
        String name = root.nameOf(FieldName.bare(given));
        return new FieldAddress(
                root.bean(),
                new FieldName(name, name, true),
                page.fields.readOrNothing(root.bean(), name),
                root.variable());
    }

    public List<FieldError> errors() {
        return bean.errors(name.name(), property);
    }
}
