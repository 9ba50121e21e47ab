package dev.leaftags.input.page;

import dev.leaftags.input.element.FieldName;
import dev.leaftags.input.element.In;
import dev.leaftags.input.element.PendingElement;
import dev.leaftags.template.BeanFinder;
import dev.leaftags.template.BeanRoot;
import dev.leaftags.template.FormScope;

/** Finds the field of a forgiving control, whose name is taken as it stands. */
final class ForgivingNames {
    private ForgivingNames() {}

    static FieldAddress find(PendingElement element, PageState page, FormScope scope) {
        BeanRoot root = rootOf(element, page, scope);
        FieldName name = FieldName.of(element);
        if (name.source().isEmpty() && root.prefix().isEmpty()) {
            throw element.mistake("it needs a field name, as in " + element.spell(element.action()) + "=\"email\"");
        }
        return FieldAddress.below(element, page, root, name);
    }

    static BeanRoot rootOf(PendingElement element, PageState page, FormScope scope) {
        BeanFinder beans = page.fields.beans();
        return element.directives().has(In.BEAN)
                ? beans.givenToForgivingControl(element.directives(), In.BEAN, scope)
                : beans.startOfForgivingNames(scope);
    }
}
