package dev.leaftags.input.control;

import dev.leaftags.input.element.FieldPath;
import dev.leaftags.input.element.In;
import dev.leaftags.input.element.PendingElement;
import dev.leaftags.input.page.EnclosingForm;
import dev.leaftags.input.page.FieldAddress;
import dev.leaftags.input.page.FieldChecks;
import dev.leaftags.input.page.PageState;
import dev.leaftags.input.page.PathlessBeans;
import dev.leaftags.input.page.StrictPaths;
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

/** {@code in:each}: repeats an element, and makes each item the start of the names inside. */
public final class ListItems {
    /** The mark on which each repeat of an element enters its item. */
    public static final String MARK = "in-item";

    private static final String LOOP = "leaftagsItems";
    private static final Pattern VARIABLES =
            Pattern.compile("(?s)\\s*([\\p{L}_][\\p{L}\\p{N}_]*)\\s*(?:,\\s*([\\p{L}_][\\p{L}\\p{N}_]*)\\s*)?:(.*)");

    private ListItems() {}

    private record Loop(FieldAddress list, Written written) {}

    /** What an {@code in:each} or an {@code in:new-item} says. Without a variable of the author's, it has one of ours. */
    public record Written(String variable, String status, String path) {
        private static final String UNNAMED = "leaftagsItem";

        public static Written of(Directives<In> directives, In attribute) {
            if (directives.has(In.EACH) && directives.has(In.NEW_ITEM)) {
                throw directives.mistake(
                        In.NEW_ITEM,
                        "it cannot share an element with "
                                + directives.vocabulary().spell(In.EACH) + "; move one of them");
            }
            Matcher named = VARIABLES.matcher(directives.source(attribute));
            return named.matches()
                    ? new Written(
                            named.group(1), Objects.toString(named.group(2), named.group(1) + "Stat"), named.group(3))
                    : new Written(UNNAMED, UNNAMED + "Stat", directives.source(attribute));
        }

        boolean namesVariable() {
            return !variable.equals(UNNAMED);
        }
    }

    public static void repeat(Directives<In> directives, IElementTagStructureHandler handler) {
        Written written = Written.of(directives, In.EACH);
        FieldAddress list = list(new PendingElement(directives, In.EACH, handler), written.path);
        NewItem.noteLoop(list, written, directives.context());
        directives.remove(In.EACH, handler);
        handler.setAttribute(TagProcessor.MARK_PREFIX + ":" + MARK, "");
        handler.setLocalVariable(LOOP, new Loop(list, written));
        handler.iterateElement(
                written.variable,
                written.status,
                list.bean()
                        .itemsOf(
                                list.name().name(),
                                list.property(),
                                PageState.of(directives.context()).fields.text()));
    }

    public static void enterItem(
            ITemplateContext context, IProcessableElementTag tag, IElementTagStructureHandler handler) {
        Loop loop = (Loop) context.getVariable(LOOP);
        IterationStatusVar status = (IterationStatusVar) context.getVariable(loop.written.status);
        Object current = status.getCurrent();
        handler.removeAttribute(TagProcessor.MARK_PREFIX, MARK);
        if (current instanceof Map.Entry<?, ?> entry
                && Map.class.isAssignableFrom(loop.list.property().actualClass())) {
            String key =
                    PageState.of(context).fields.text().ofKey(loop.list.bean(), loop.list.property(), entry.getKey());
            enter(
                    loop.list,
                    new Place(PropertyPath.quoted(key), loop.written.variable, current, entry.getValue(), false),
                    context,
                    handler);
        } else {
            enter(
                    loop.list,
                    new Place(String.valueOf(status.getIndex()), loop.written.variable, current, current, false),
                    context,
                    handler);
        }
    }

    static FieldAddress list(PendingElement element, String path) {
        EnclosingForm form = EnclosingForm.current(element.context());
        FieldAddress list = StrictPaths.find(element, FieldPath.of(element, path), form.page(), form.scope());
        PathlessBeans.check(element, form, list);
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

    /** One item of a list, with its index or key as a name has it. */
    record Place(
            String index,
            String variable,
            @Nullable Object variableValue,
            @Nullable Object value,
            boolean isNew) {}

    static void enter(FieldAddress list, Place place, ITemplateContext context, IElementTagStructureHandler handler) {
        EnclosingForm form = EnclosingForm.current(context);
        FormScope outer = form.scope();
        FormScope.Item item = new FormScope.Item(
                new BeanRoot(
                        list.bean(),
                        list.name().name() + "[" + place.index + "].",
                        list.bean().name()),
                place.variable,
                place.variableValue,
                place.value,
                context.getElementStack().size(),
                place.isNew || outer.isInNewItem(),
                outer.item());
        FormScope scope = form.page().fields.beans().enterItem(item, outer, handler);
        scope.enter(handler);
        form.with(form.settings().within(scope)).enter(handler);
    }
}
