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

    /** What the variable is that has the field's bean. */
    private enum Kind {
        LOOP_ITEM_OR_ARGUMENT,
        /** A method or the like gave the bean, inside an {@code in:each}. */
        COMPUTED_IN_ITEM,
        /** A {@code th:with} took the bean from the variable of a {@code th:each}. */
        PART_OF_LOOP_ITEM,
        /** The handler may bind such a part as a parameter of its own, so it is only a slip. */
        PART_OF_POSTED_BEAN,
        /** The author has named a bean that nothing ties to the form's, and may well mean to copy its values. */
        ANOTHER_BEAN
    }

    private PathlessBeans() {}

    /** Reports such a field. That is an error for {@code in:field} and for a loop, and a slip for a forgiving control. */
    public static void check(PendingElement element, EnclosingForm form, FieldAddress address) {
        String path = address.variable();
        if (path == null || !isLocalBeanInAnothersForm(element, form, address.bean(), Variables.firstIn(path))) {
            return;
        }
        Origins.Origin origin = Origins.of(path, form.scope(), element.context());
        String consequence = "its \"" + address.name().name() + "\" would be saved as that bean's own; ";
        String problem = '"' + path + "\" has no path in the form's bean, so " + consequence;
        String repeat = "repeat the element by " + element.spell(In.EACH) + ", in which names start at the item";
        switch (kindOf(Variables.firstIn(path), origin, form, element.context())) {
            case LOOP_ITEM_OR_ARGUMENT -> report(element, problem + repeat);
            case COMPUTED_IN_ITEM -> report(element, problem + "write the path from the item on, as in address.city");
            case PART_OF_LOOP_ITEM -> element.slip(() -> problem + repeat);
            case PART_OF_POSTED_BEAN ->
                element.slip(() -> '"' + path + "\" is a part of the form's bean, but " + consequence + "write ${"
                        + ((Origins.InModel) origin).path() + "."
                        + address.name().name() + "}");
            case ANOTHER_BEAN -> {}
        }
    }

    private static Kind kindOf(String variable, Origins.Origin origin, EnclosingForm form, ITemplateContext context) {
        boolean assigned = isAssigned(variable, context);
        if (assigned && origin instanceof Origins.InModel source) {
            return startsAtPostedBean(source.path(), form) ? Kind.PART_OF_POSTED_BEAN : Kind.ANOTHER_BEAN;
        }
        if (Variables.isLoopItem(context, context.getVariable(variable))) {
            return Kind.LOOP_ITEM_OR_ARGUMENT;
        }
        if (origin == Origins.Pathless.COMPUTED_IN_ITEM) {
            return Kind.COMPUTED_IN_ITEM;
        }
        if (!assigned) {
            return Kind.LOOP_ITEM_OR_ARGUMENT;
        }
        return origin == Origins.Pathless.LOOP ? Kind.PART_OF_LOOP_ITEM : Kind.ANOTHER_BEAN;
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
