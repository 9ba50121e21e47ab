package dev.leaftags.input.control;

import dev.leaftags.input.element.FieldPath;
import dev.leaftags.input.element.In;
import dev.leaftags.input.element.PendingElement;
import dev.leaftags.input.page.EnclosingForm;
import dev.leaftags.input.page.FieldAddress;
import dev.leaftags.input.page.FieldChecks;
import dev.leaftags.input.page.PageState;
import dev.leaftags.template.BeanRoot;
import dev.leaftags.template.Directives;
import dev.leaftags.template.FormScope;
import dev.leaftags.template.TagProcessor;
import dev.leaftags.value.PropertyPath;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.IterationStatusVar;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.IElementTagStructureHandler;

/** {@code in:each} and {@code in:new-item}. */
public final class ListItems {
    /** The mark on which each repeat of an element enters its item. */
    public static final String MARK = "in-item";

    private static final String LOOP = "leaftagsItems";
    private static final Pattern VARIABLES =
            Pattern.compile("(?s)\\s*([\\p{L}_][\\p{L}\\p{N}_]*)\\s*(?:,\\s*([\\p{L}_][\\p{L}\\p{N}_]*)\\s*)?:(.*)");

    private ListItems() {}

    private record Loop(FieldAddress list, String variable, String status) {}

    /** What an {@code in:each} says. Without a variable of the author's, it has one of ours. */
    public record Written(String variable, String status, String path) {
        public static Written of(Directives<In> directives) {
            if (directives.has(In.NEW_ITEM)) {
                throw directives.mistake(
                        In.NEW_ITEM,
                        "it cannot share an element with "
                                + directives.vocabulary().spell(In.EACH) + "; move one of them");
            }
            Matcher named = VARIABLES.matcher(directives.source(In.EACH));
            return named.matches()
                    ? new Written(
                            named.group(1), Objects.toString(named.group(2), named.group(1) + "Stat"), named.group(3))
                    : new Written("leaftagsItem", "leaftagsItemStat", directives.source(In.EACH));
        }
    }

    public static void repeat(Directives<In> directives, IElementTagStructureHandler handler) {
        Written written = Written.of(directives);
        FieldAddress list = list(new PendingElement(directives, In.EACH, handler), written.path);
        Loop loop = new Loop(list, written.variable, written.status);
        directives.remove(In.EACH, handler);
        handler.setAttribute(TagProcessor.MARK_PREFIX + ":" + MARK, "");
        handler.setLocalVariable(LOOP, loop);
        handler.iterateElement(
                loop.variable, loop.status, list.bean().itemsOf(list.name().name(), list.property()));
    }

    public static void enterItem(
            ITemplateContext context, IProcessableElementTag tag, IElementTagStructureHandler handler) {
        Loop loop = (Loop) context.getVariable(LOOP);
        IterationStatusVar status = (IterationStatusVar) context.getVariable(loop.status);
        Object current = status.getCurrent();
        handler.removeAttribute(TagProcessor.MARK_PREFIX, MARK);
        if (current instanceof Map.Entry<?, ?> entry
                && Map.class.isAssignableFrom(loop.list.property().actualClass())) {
            String key =
                    PageState.of(context).fields.text().ofKey(loop.list.bean(), loop.list.property(), entry.getKey());
            enter(
                    loop.list,
                    PropertyPath.quoted(key),
                    loop.variable + ".value",
                    current,
                    entry.getValue(),
                    context,
                    handler);
        } else {
            enter(loop.list, String.valueOf(status.getIndex()), loop.variable, current, current, context, handler);
        }
    }

    public static void enterNewItem(Directives<In> directives, IElementTagStructureHandler handler) {
        FieldAddress list = list(new PendingElement(directives, In.NEW_ITEM, handler), directives.source(In.NEW_ITEM));
        String path = list.name().name().replaceAll("\\[[^\\]]*]", "");
        directives.remove(In.NEW_ITEM, handler);
        enter(
                list,
                "__" + path.substring(path.lastIndexOf('.') + 1) + "__",
                null,
                null,
                null,
                directives.context(),
                handler);
    }

    private static FieldAddress list(PendingElement element, String path) {
        EnclosingForm form = EnclosingForm.current(element.context());
        FieldAddress list = FieldAddress.strict(
                element,
                FieldPath.of(element, path),
                form.page(),
                form.settings().scope());
        FieldChecks.checkPath(element, form, list);
        FieldChecks.ofStrict(element, list);
        String refusal = refusal(list.name().name(), list.property().actualClass());
        if (refusal != null) {
            throw element.mistake(refusal);
        }
        return list;
    }

    /** Returns why a property of some type cannot be repeated, or null if it can. */
    public static @Nullable String refusal(String name, Class<?> type) {
        boolean indexed = type == Object.class
                || type.isArray()
                || List.class.isAssignableFrom(type)
                || Map.class.isAssignableFrom(type)
                || type == Collection.class;
        return indexed
                ? null
                : '"' + name + "\" is "
                        + (Set.class.isAssignableFrom(type)
                                ? "a Set, whose items have no stable index"
                                : "a " + type.getSimpleName())
                        + "; make it a List, an array or a Map";
    }

    private static void enter(
            FieldAddress list,
            String index,
            @Nullable String alias,
            @Nullable Object variableValue,
            @Nullable Object value,
            ITemplateContext context,
            IElementTagStructureHandler handler) {
        EnclosingForm form = EnclosingForm.current(context);
        FormScope outer = form.settings().scope();
        BeanRoot root = new BeanRoot(
                list.bean(),
                list.name().name() + "[" + index + "].",
                list.bean().name());
        FormScope scope = form.page()
                .fields
                .beans()
                .enter(new FormScope.Item(root, alias, variableValue, outer.item()), value, outer, handler);
        scope.enter(handler);
        form.with(form.settings().within(scope)).enter(handler);
    }
}
