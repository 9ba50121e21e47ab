package dev.leaftags.jndi.action;

import dev.leaftags.directory.Directory;
import dev.leaftags.directory.DirectoryException;
import dev.leaftags.support.Limit;
import dev.leaftags.template.Directives;
import dev.leaftags.template.PerRender;
import dev.leaftags.template.Scope;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.cache.Cache;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.exceptions.TemplateProcessingException;
import org.thymeleaf.processor.element.IElementTagStructureHandler;

/** One action on one element, with what all actions need: a context, a way to fail, and variables. */
record ActionCall(
        Directives<Jndi> directives, Jndi action, IElementTagStructureHandler handler, PerRender<Render> renders) {
    Render render() {
        return renders.get(context());
    }

    ITemplateContext context() {
        return directives.context();
    }

    /** Takes this action and its options off the element. Shared options stay for the actions that follow. */
    void consume() {
        for (Jndi attribute : directives.present()) {
            if (attribute == action
                    || (directives.vocabulary().takes(action, attribute) && !isStillNeeded(attribute))) {
                directives.remove(attribute, handler);
            }
        }
    }

    private boolean isStillNeeded(Jndi option) {
        if (option == Jndi.CACHE) {
            // A search is cached even if a look-up runs before it on its element.
            return action == Jndi.LOOKUP && (directives.has(Jndi.RESULTS) || directives.has(Jndi.SEARCH));
        }
        return option.isShared()
                && directives.present().stream()
                        .anyMatch(other ->
                                other != action && directives.vocabulary().takes(other, option));
    }

    /** Returns the cache that this action is to use, if any. */
    @Nullable
    Cache cache() {
        String name = isStillNeeded(Jndi.CACHE) ? null : directives.text(Jndi.CACHE);
        return name == null
                ? null
                : directives.parse(
                        Jndi.CACHE, unused -> render().reader.settings().cache(name));
    }

    /** Returns the object that one attribute gives, else the variable that the other names. */
    @Nullable
    Object objectOrRef(Jndi object, Jndi ref) {
        refusePlainText(directives, object, ref);
        Object given = directives.value(object);
        String name = given == null ? directives.text(ref) : null;
        return name == null ? given : Scope.find(context(), name.strip());
    }

    static void refusePlainText(Directives<Jndi> directives, Jndi object, Jndi ref) {
        if (directives.has(object) && !directives.isComputed(object)) {
            throw directives.mistake(
                    object,
                    "it is plain text; write ${" + directives.source(object) + "}, or use "
                            + directives.vocabulary().spell(ref));
        }
    }

    boolean hasOwnContext() {
        return directives.has(Jndi.CONTEXT) || directives.has(Jndi.CONTEXT_REF);
    }

    /** Returns the element's own context, else the enclosing one, else the application's. */
    Directory directory() {
        if (!hasOwnContext()) {
            return enclosingDirectory();
        }
        Object given = objectOrRef(Jndi.CONTEXT, Jndi.CONTEXT_REF);
        if (given == null) {
            // Falling back to the default would search more than the author meant.
            return Directory.unavailable("the given context is null; guard the element with a th:if around it");
        }
        Directory directory = Directory.of(given, this::enclosingDirectory);
        if (directory == null) {
            throw directives.mistake(
                    directives.has(Jndi.CONTEXT) ? Jndi.CONTEXT : Jndi.CONTEXT_REF,
                    "it gives a " + given.getClass().getSimpleName()
                            + "; use a context, an entry, a ContextSource or a javax.naming.Context");
        }
        return directory;
    }

    private Directory enclosingDirectory() {
        UseContext.Enclosing enclosing = UseContext.enclosing(context());
        return enclosing == null ? render().settings.directory() : enclosing.directory();
    }

    boolean isEmptyOnError() {
        UseContext.Enclosing enclosing = UseContext.enclosing(context());
        return directives
                .keyword(Jndi.ON_ERROR, enclosing != null && enclosing.emptyOnError() ? "empty" : "throw")
                .equals("empty");
    }

    /** Runs a read. If it fails and the page may go on, gives the result for that failure's message. */
    <T extends @Nullable Object> T read(Supplier<T> reading, Function<String, T> failed) {
        boolean goOn = isEmptyOnError();
        try {
            return reading.get();
        } catch (DirectoryException e) {
            String message = String.valueOf(e.getMessage());
            TemplateProcessingException placed = directives.failure(action, message, e);
            if (!goOn) {
                throw placed;
            }
            render().warn(String.valueOf(placed.getMessage()));
            return failed.apply(message);
        } catch (Limit.Exceeded e) {
            // What fills a hole may be an end user's, which is never a reason for an exception.
            String message = "the input is " + e.getMessage();
            render().warn(String.valueOf(directives.mistake(action, message).getMessage()));
            return failed.apply(message);
        }
    }
}
