package dev.leaftags.input.page;

import dev.leaftags.input.element.Fieldsets;
import dev.leaftags.input.element.In;
import dev.leaftags.input.element.PendingElement;
import dev.leaftags.template.Tags;
import dev.leaftags.template.Variables;
import dev.leaftags.value.Bean;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.util.StringUtils;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.AttributeName;
import org.thymeleaf.model.IProcessableElementTag;

/**
 * Finds a field whose bean is a loop's variable or a fragment's argument, inside a form that has another bean. Nothing
 * says where the one lies in the other, so the field would be saved as the form's own.
 */
final class PathlessBeans {
    /** These repeat their element, under the prefix of Thymeleaf or of either dialect. */
    private static final Set<String> LOOPS = Set.of("each", "search", "follow", "list", "for-each-attribute");

    private static final Set<String> INSERTIONS = Set.of("insert", "replace", "include");

    private PathlessBeans() {}

    static boolean wouldBeSavedAsTheForms(PendingElement element, EnclosingForm form, FieldAddress address) {
        Bean bean = address.bean();
        if (bean.binding() != null || address.variable() == null || !bean.exists()) {
            return false;
        }
        String variable = Variables.firstIn(address.variable());
        if (!form.page().fields.beans().isLocal(variable) || !isSentByItsForm(element, form)) {
            return false;
        }
        ITemplateContext context = element.context();
        Bean posted = form.settings().posted().get();
        return posted.exists()
                && bean.target() != posted.target()
                && (Variables.isLoopItem(context, context.getVariable(variable)) || !isAssigned(variable, context))
                && !isFormOfOneItem(element);
    }

    static String describe(PendingElement element, FieldAddress address) {
        return '"' + String.valueOf(address.variable()) + "\" has no path in the form's bean, so its \""
                + address.name().name() + "\" would be saved as that bean's own; repeat the row by "
                + element.directives().vocabulary().spell(In.EACH) + ", in which names start at the item";
    }

    /** An option is sent under the name of its select, and a {@code form} attribute may name another form. */
    private static boolean isSentByItsForm(PendingElement element, EnclosingForm form) {
        if (element.action() == In.EACH || element.action() == In.NEW_ITEM) {
            return true;
        }
        String formId = element.get("form");
        return element.kind() != In.FIELD
                && !element.has("disabled")
                && !Fieldsets.disables(element.context())
                && (formId == null || element.markup().attribute(formId).equals(form.formId()));
    }

    /**
     * A form that only inherits a bean need not post to it. Where a loop repeats the form, or a fragment that has
     * arguments brings it, it is taken to be about that item.
     */
    private static boolean isFormOfOneItem(PendingElement element) {
        boolean itemSinceBean = false;
        boolean ofOneItem = false;
        for (IProcessableElementTag open : element.context().getElementStack()) {
            itemSinceBean = !namesBean(open, element) && (itemSinceBean || bringsItem(open));
            if (open.getElementCompleteName().equalsIgnoreCase("form")) {
                ofOneItem = itemSinceBean;
            }
        }
        return ofOneItem;
    }

    private static boolean namesBean(IProcessableElementTag tag, PendingElement element) {
        String prefix = element.directives().vocabulary().prefix();
        return Tags.standard(element.context(), tag, "object") != null
                || StringUtils.hasText(
                        tag.getAttributeValue(prefix, In.FORM.declaration().name()));
    }

    private static boolean bringsItem(IProcessableElementTag tag) {
        return hasAttribute(
                tag, (name, value) -> LOOPS.contains(name) || (INSERTIONS.contains(name) && value.contains("(")));
    }

    /** Thymeleaf does not tell a fragment's argument from a variable of {@code th:with} or {@code jndi:lookup}. */
    private static boolean isAssigned(String variable, ITemplateContext context) {
        Pattern assignment = Pattern.compile("(?:^|,)\\s*" + Pattern.quote(variable) + "\\s*=");
        return context.getElementStack().stream()
                .anyMatch(tag -> hasAttribute(
                        tag,
                        (name, value) -> name.equals("with")
                                ? assignment.matcher(value).find()
                                : name.equals("lookup") && value.strip().equals(variable)));
    }

    /** Tests the name and the value of each attribute that has a prefix. */
    private static boolean hasAttribute(IProcessableElementTag tag, BiPredicate<String, String> wanted) {
        return Stream.of(tag.getAllAttributes()).anyMatch(attribute -> {
            AttributeName name = attribute.getAttributeDefinition().getAttributeName();
            return name.isPrefixed()
                    && wanted.test(name.getAttributeName(), Objects.toString(attribute.getValue(), ""));
        });
    }
}
