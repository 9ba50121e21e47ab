package dev.leaftags.template;

import dev.leaftags.support.Spelling;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.IEngineContext;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.context.IWebContext;
import org.thymeleaf.engine.IterationStatusVar;

/** Finds the variable that an author meant by a name that the render does not have. */
public final class Variables {
    private static final Pattern EXPRESSION = Pattern.compile("\\s*\\$\\{\\s*(\\w+)\\s*}\\s*");

    private Variables() {}

    /** Returns the variable's name, if an expression is nothing but a variable. */
    public static @Nullable String nameIn(String expression) {
        Matcher variable = EXPRESSION.matcher(expression);
        return variable.matches() ? variable.group(1) : null;
    }

    /** Returns the variable that a path such as {@code line.address} starts at. */
    public static String firstIn(String path) {
        int end = 0;
        while (end < path.length() && Character.isJavaIdentifierPart(path.charAt(end))) {
            end++;
        }
        return path.substring(0, end);
    }

    /** Returns whether a variable was declared by an element, and so is not the model's. */
    public static boolean isLocal(ITemplateContext context, String name) {
        return context instanceof IEngineContext engine && engine.isVariableLocal(name);
    }

    /** Returns whether a value is the current item of a loop around the current element. */
    public static boolean isLoopItem(ITemplateContext context, @Nullable Object value) {
        return value != null
                && context instanceof IEngineContext engine
                && engine.getVariableNames().stream()
                        .anyMatch(name -> engine.isVariableLocal(name)
                                && engine.getVariable(name) instanceof IterationStatusVar loop
                                && value.equals(loop.getCurrent()));
    }

    /** Returns the names that an author can have meant, which leaves out those of frameworks. */
    public static List<String> names(ITemplateContext context) {
        Stream<String> names = context.getVariableNames().stream();
        if (context instanceof IWebContext web && web.getExchange().hasSession()) {
            names = Stream.concat(names, web.getExchange().getSession().getAllAttributeNames().stream());
        }
        return names.filter(name -> name.indexOf('.') < 0
                        && Stream.of("leaftags", "thymeleaf", "spring").noneMatch(name::startsWith))
                .sorted()
                .toList();
    }

    /** Reports a slip if a variable does not exist, while one with nearly its name does. */
    public static <A extends Enum<A> & Declared> void checkExists(
            Directives<A> element, A attribute, @Nullable String name) {
        if (name == null || element.context().containsVariable(name)) {
            return;
        }
        List<String> near = names(element.context()).stream()
                .filter(known -> !known.equals(name) && Spelling.isSlip(name, known))
                .toList();
        if (!near.isEmpty()) {
            element.slip(attribute, () -> "there is no variable \"" + name + "\"; " + Spelling.offer(name, near));
        }
    }
}
