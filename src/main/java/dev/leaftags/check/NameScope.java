package dev.leaftags.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What is known inside one element of where its names start. An element changes a copy of its parent's. */
final class NameScope {
    /** The nearer of the form's bean and the {@code th:object}, at which {@code in:field} starts. */
    Root nearest = Root.NONE;

    /** The form's bean or the list's item, at which the other controls start; null if the {@code th:object} serves them. */
    @Nullable
    Root form;

    /** The {@code th:object}; null if there is none, so that {@code th:field} sees the form's bean. */
    @Nullable
    Root selection;

    /** The local variables, which hide the model's. */
    Map<String, Root> variables = Map.of();

    /** The looks of the enclosing theme; null if the template does not say which that is. */
    @Nullable
    List<String> looks;

    /** Whether this is a mock-up that Thymeleaf throws away unread. */
    boolean unused;

    /** Whether the children after the next are such mock-ups. */
    boolean firstChildOnly;

    /**
     * A place in a bean.
     *
     * @param classes the classes that the bean may have; empty if they are not known
     */
    record Root(List<Class<?>> classes, String path) {
        static final Root UNKNOWN = new Root(List.of(), "");

        /** No element around has named a bean. */
        static final Root NONE = new Root(List.of(), ".");

        Root at(String below) {
            return classes.isEmpty()
                    ? UNKNOWN
                    : new Root(
                            classes,
                            path.isEmpty() || below.isEmpty() || below.startsWith("[")
                                    ? path + below
                                    : path + "." + below);
        }
    }

    NameScope inner() {
        NameScope inner = new NameScope();
        inner.nearest = nearest;
        inner.form = form;
        inner.selection = selection;
        inner.variables = variables;
        inner.looks = looks;
        inner.unused = unused;
        unused |= firstChildOnly;
        return inner;
    }

    void forgetBeans() {
        nearest = Root.UNKNOWN;
        form = null;
        selection = null;
    }

    Root enclosing() {
        return form != null ? form : nearest;
    }

    void declare(String variable, Root root) {
        variables = new HashMap<>(variables);
        variables.put(variable, root);
    }
}
