package dev.leaftags.input.page;

import dev.leaftags.input.element.FieldName;
import dev.leaftags.input.element.FieldPath;
import dev.leaftags.input.element.In;
import dev.leaftags.input.element.PendingElement;
import dev.leaftags.template.BeanFinder;
import dev.leaftags.template.BeanRoot;
import dev.leaftags.template.FormScope;
import dev.leaftags.template.Origins;
import dev.leaftags.template.Variables;
import dev.leaftags.value.Bean;
import dev.leaftags.value.PropertyValue;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.exceptions.TemplateProcessingException;

/** Finds a field by the rules of {@code th:field}. */
public final class StrictPaths {
    private StrictPaths() {}

    /** Takes null for an expression that is no path. */
    public static FieldAddress find(PendingElement element, @Nullable FieldPath path, PageState page, FormScope scope) {
        if (path == null) {
            throw needsProperty(element);
        }
        FieldAddress inItem = inItem(element, path, page, scope);
        if (inItem != null) {
            return inItem;
        }
        BeanRoot root = rootOf(element, path, page, scope);
        boolean namesTheItem = path.variable() == null && scope.item() != null;
        if (path.name().name().isEmpty() && !namesTheItem) {
            return withoutProperty(element, path, root.bean());
        }
        if (!root.bean().exists()) {
            throw FieldChecks.missingBean(element, root.variable());
        }
        return FieldAddress.below(element, page, root, path.name());
    }

    /** For a model attribute that is no bean, {@code th:field} writes an empty name and no value. */
    private static FieldAddress withoutProperty(PendingElement element, FieldPath path, Bean bean) {
        if (path.variable() == null
                || Variables.isLocal(element.context(), path.variable())
                || bean.target() == null
                || bean.binding() != null) {
            throw needsProperty(element);
        }
        return new FieldAddress(Bean.NONE, path.name(), PropertyValue.NOTHING, null);
    }

    private static TemplateProcessingException needsProperty(PendingElement element) {
        return element.mistake(
                "it needs a bean's property; write it as in *{email} or ${user.email}, and a computed one as __${name}__");
    }

    /** Returns the field of a path whose variable lies in an enclosing item, else null. */
    static @Nullable FieldAddress inItem(PendingElement element, FieldPath path, PageState page, FormScope scope) {
        BeanRoot place = path.variable() == null || scope.item() == null
                ? null
                : Origins.inItem(path.expression(), scope, element.context());
        return place == null
                ? null
                : FieldAddress.below(
                        element,
                        page,
                        place,
                        new FieldName(path.name().source(), "", path.name().computed()));
    }

    static BeanRoot rootOf(PendingElement element, FieldPath path, PageState page, FormScope scope) {
        BeanFinder beans = page.fields.beans();
        if (path.variable() != null) {
            return new BeanRoot(beans.named(path.variable()), "", path.variable());
        }
        return element.directives().has(In.BEAN)
                ? beans.givenToStrictField(element.directives(), In.BEAN)
                : beans.startOfStrictPaths(scope);
    }
}
