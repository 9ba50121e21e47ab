package dev.leaftags.jndi.action;

import dev.leaftags.template.Directives;
import dev.leaftags.template.Scope;
import dev.leaftags.template.Tags;
import java.util.AbstractList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.IStandaloneElementTag;
import org.thymeleaf.processor.element.IElementTagStructureHandler;

/**
 * A variable that an action declares.
 *
 * @param status the name of a loop's status variable, if the author gave one
 * @param scope where it is exported to, if anywhere
 */
record Variable(
        String name, @Nullable String status, @Nullable Scope scope) {
    private static final String NAME = "\\s*([\\p{L}_$][\\p{L}\\p{N}_$]*)\\s*";
    private static final Pattern SINGLE = Pattern.compile(NAME);
    private static final Pattern LOOP = Pattern.compile(NAME + "(?:," + NAME + ")?");

    /** Reads a plain variable from an attribute. */
    static Variable of(ActionCall call, Jndi attribute, Jndi scope) {
        return read(call, attribute, scope, call.directives().source(attribute), false);
    }

    /** Reads a plain variable from a part of an attribute. */
    static Variable of(ActionCall call, Jndi attribute, String text) {
        return read(call, attribute, Jndi.SCOPE, text, false);
    }

    /** Reads a loop's {@code name[, status]}. */
    static Variable ofLoop(ActionCall call, Jndi attribute, String text) {
        return read(call, attribute, Jndi.SCOPE, text, true);
    }

    private static Variable read(ActionCall call, Jndi attribute, Jndi scope, String text, boolean loop) {
        Matcher names = names(call.directives(), attribute, text, loop);
        return new Variable(names.group(1), loop ? names.group(2) : null, scope(call, scope));
    }

    static Matcher names(Directives<Jndi> directives, Jndi attribute, String text, boolean loop) {
        Matcher names = (loop ? LOOP : SINGLE).matcher(text);
        if (!names.matches()) {
            throw directives.mistake(
                    attribute, "it needs a variable's name, such as \"p\"" + (loop ? " or \"p, status\"" : ""));
        }
        return names;
    }

    private static @Nullable Scope scope(ActionCall call, Jndi attribute) {
        Directives<Jndi> directives = call.directives();
        boolean block = directives.tag() instanceof IStandaloneElementTag && Tags.isBlock(directives.tag());
        String keyword = directives.keyword(attribute, block ? "page" : "");
        Scope scope = keyword.isEmpty() ? null : Scope.valueOf(keyword.toUpperCase(Locale.ROOT));
        if (scope != null && !scope.existsIn(call.context())) {
            throw directives.mistake(
                    attribute, "this render has no request, and so no " + keyword + " scope; use page");
        }
        return scope;
    }

    /** Sets the variable for the element. It is exported first, so that the exported value outlives the local one. */
    void assign(ITemplateContext context, IElementTagStructureHandler handler, @Nullable Object value) {
        export(context, value);
        handler.setLocalVariable(name, value);
    }

    private void export(ITemplateContext context, @Nullable Object value) {
        if (scope != null) {
            scope.export(context, name, value);
        }
    }

    /**
     * Repeats the element for each item.
     *
     * @param subject gives the entry or attribute that an item makes the nearest one, or null to leave that as it is
     */
    <T> void repeat(ActionCall call, List<T> items, Function<T, @Nullable Object> subject) {
        EnclosingEntries nearest = EnclosingEntries.enter(call);
        ITemplateContext context = call.context();
        // Thymeleaf asks for each item just before it renders it, and has no other hook into a loop.
        call.handler().iterateElement(name, status, new AbstractList<T>() {
            @Override
            public T get(int index) {
                T item = items.get(index);
                nearest.set(subject.apply(item));
                export(context, item);
                return item;
            }

            @Override
            public int size() {
                return items.size();
            }
        });
    }
}
