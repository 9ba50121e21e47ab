package dev.leaftags.input.page;

import dev.leaftags.input.element.Fieldsets;
import dev.leaftags.input.element.In;
import dev.leaftags.input.element.PendingElement;
import dev.leaftags.template.Assignments;
import dev.leaftags.template.Origins;
import dev.leaftags.template.Tags;
import dev.leaftags.template.Variables;
import dev.leaftags.value.Bean;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.springframework.util.StringUtils;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.AttributeName;
import org.thymeleaf.model.IProcessableElementTag;

/**
 * Finds a field whose bean is a loop's variable or a fragment's argument, inside a form that has another bean. Nothing
 * says where the one lies in the other, so the field would be saved as the form's own.
 */
public final class PathlessBeans {
    /** These repeat their element, under the prefix of Thymeleaf or of either dialect. */
    private static final Set<String> LOOPS = Set.of("each", "search", "follow", "list", "for-each-attribute");

    private static final Set<String> INSERTIONS = Set.of("insert", "replace", "include");

    private PathlessBeans() {}

    /** Reports such a field. That is an error for {@code in:field} and for a loop, and a slip for a forgiving control. */
    public static void check(PendingElement element, EnclosingForm form, FieldAddress address) {
        String path = address.variable();
        if (path == null || !isLocalBeanInAnothersForm(element, form, address.bean(), Variables.firstIn(path))) {
            return;
        }
        ITemplateContext context = element.context();
        String variable = Variables.firstIn(path);
        String consequence = "its \"" + address.name().name() + "\" would be saved as that bean's own; ";
        String problem = '"' + path + "\" has no path in the form's bean, so " + consequence;
        String repeat = "repeat the element by " + element.spell(In.EACH) + ", in which names start at the item";
        Origins.Origin origin = Origins.of(path, form.scope(), context);
        boolean assigned = isAssigned(variable, context);
        if (assigned && origin instanceof Origins.InModel source) {
            // The handler may bind that part as a parameter of its own, so this cannot be an error.
            if (startsAtPostedBean(source.path(), form)) {
                element.slip(() -> '"' + path + "\" is a part of the form's bean, but " + consequence + "write ${"
                        + source.path() + "." + address.name().name() + "}");
            }
        } else if (Variables.isLoopItem(context, context.getVariable(variable))) {
            report(element, problem + repeat);
        } else if (origin == Origins.Pathless.COMPUTED_IN_ITEM) {
            report(element, problem + "write the path from the item on, as in address.city");
        } else if (!assigned) {
            report(element, problem + repeat);
        } else if (origin == Origins.Pathless.LOOP) {
            element.slip(() -> problem + repeat);
        }
    }

    private static boolean startsAtPostedBean(String path, EnclosingForm form) {
        Bean start = form.page().fields.beans().named(Variables.firstIn(path));
        return start.target() == form.settings().posted().get().target();
    }

    private static boolean isLocalBeanInAnothersForm(
            PendingElement element, EnclosingForm form, Bean bean, String variable) {
        if (bean.binding() != null
                || !bean.exists()
                || !Variables.isLocal(element.context(), variable)
                || !isSentByItsForm(element, form)) {
            return false;
        }
        Bean posted = form.settings().posted().get();
        return posted.exists() && bean.target() != posted.target() && !isFormOfOneItem(element);
    }

    private static void report(PendingElement element, String problem) {
        if (!element.action().isControl()) {
            throw element.mistake(problem);
        }
        element.slip(() -> problem);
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
            if (Tags.isNamed(open, "form")) {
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
        return context.getElementStack().stream()
                .anyMatch(tag -> Assignments.ofWith(context, tag).containsKey(variable)
                        || hasAttribute(
                                tag,
                                (name, value) ->
                                        name.equals("lookup") && value.strip().equals(variable)));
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
