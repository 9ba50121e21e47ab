package dev.leaftags.input.control;

import dev.leaftags.input.element.In;
import dev.leaftags.input.element.PendingElement;
import dev.leaftags.input.page.FieldAddress;
import dev.leaftags.input.page.PageState;
import dev.leaftags.template.Directives;
import java.lang.reflect.Constructor;
import java.util.AbstractMap;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanInstantiationException;
import org.springframework.beans.BeanUtils;
import org.springframework.core.convert.TypeDescriptor;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.exceptions.TemplateInputException;
import org.thymeleaf.exceptions.TemplateProcessingException;
import org.thymeleaf.processor.element.IElementTagStructureHandler;

/** {@code in:new-item}: renders an element for an item that does not exist yet, with the variables that a loop would give it. */
public final class NewItem {
    private static final String VARIABLE = "leaftagsNewItem";

    private NewItem() {}

    /** The latest loop over each list in one render, whose variables a new item has unless it names its own. */
    private static final class Loops {
        final Map<String, ListItems.Written> byList = new HashMap<>();
    }

    /** A script replaces this text. It is no string, so that an attempt to compute with it fails. */
    private record Placeholder(String text) {
        @Override
        public String toString() {
            return text;
        }
    }

    private record Entered(Directives<In> element) {}

    static void noteLoop(FieldAddress list, ListItems.Written loop, ITemplateContext context) {
        loops(context).put(withoutIndexes(list), loop);
    }

    private static Map<String, ListItems.Written> loops(ITemplateContext context) {
        return PageState.of(context).ofRender(Loops.class, Loops::new).byList;
    }

    private static String withoutIndexes(FieldAddress list) {
        String name = list.name().name();
        return name.indexOf('[') < 0 ? name : name.replaceAll("\\[[^\\]]*]", "");
    }

    public static void enter(Directives<In> directives, IElementTagStructureHandler handler) {
        ListItems.Written own = ListItems.Written.of(directives, In.NEW_ITEM);
        FieldAddress list = ListItems.list(new PendingElement(directives, In.NEW_ITEM, handler), own.path());
        String path = withoutIndexes(list);
        ListItems.Written loop = own.namesVariable() ? own : latestLoop(path, own, directives.context());
        String name = path.substring(path.lastIndexOf('.') + 1);
        Placeholder index = new Placeholder("__" + name + "__");
        TypeDescriptor type = list.property().type();
        boolean map = Map.class.isAssignableFrom(list.property().actualClass());
        Object item = blank(
                type != null && type.isMap()
                        ? type.getMapValueTypeDescriptor()
                        : list.property().itemType());
        Object variableValue = map ? new AbstractMap.SimpleImmutableEntry<>(index, item) : item;
        handler.setLocalVariable(loop.variable(), variableValue);
        handler.setLocalVariable(
                loop.status(), Map.of("index", index, "count", new Placeholder("__" + name + "_count__")));
        handler.setLocalVariable(VARIABLE, new Entered(directives));
        directives.remove(In.NEW_ITEM, handler);
        ListItems.enter(
                list,
                new ListItems.Place(index.text, loop.variable(), variableValue, item, true),
                directives.context(),
                handler);
    }

    /** A variable that the author has not named here must not hide one that exists. */
    private static ListItems.Written latestLoop(String path, ListItems.Written fallback, ITemplateContext context) {
        ListItems.Written loop = loops(context).getOrDefault(path, fallback);
        return context.containsVariable(loop.variable()) || context.containsVariable(loop.status()) ? fallback : loop;
    }

    /** Returns an item as the binder would build it from no parameters; null if it is a plain value, or cannot be built. */
    private static @Nullable Object blank(@Nullable TypeDescriptor type) {
        if (type == null
                || type.getType().getName().startsWith("java.")
                || BeanUtils.isSimpleProperty(type.getType())) {
            return null;
        }
        try {
            Constructor<?> constructor = BeanUtils.getResolvableConstructor(type.getType());
            return BeanUtils.instantiateClass(constructor, new Object[constructor.getParameterCount()]);
        } catch (BeanInstantiationException | IllegalStateException needsArguments) {
            return null;
        }
    }

    /** Adds the cure to the failure of an expression, if that stood in a new item. The context is still as it was there. */
    public static TemplateProcessingException explain(TemplateProcessingException failure, ITemplateContext context) {
        if (failure.getCause() == null
                || failure instanceof TemplateInputException
                || !(context.getVariable(VARIABLE) instanceof Entered entered)) {
            return failure;
        }
        return entered.element.failure(
                In.NEW_ITEM,
                "an expression inside fails for an item that does not exist yet: " + failure.getMessage()
                        + "; name the variable as in \"leg : legs\", and only print its key, index and count, which are placeholders."
                        + " Read what may be null by ?., as in *{address?.city}",
                failure);
    }
}
