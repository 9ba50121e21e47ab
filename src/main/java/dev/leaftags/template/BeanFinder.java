package dev.leaftags.template;

import dev.leaftags.value.Bean;
import dev.leaftags.value.FieldErrors;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.validation.BindingResult;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.annotation.ModelFactory;
import org.thymeleaf.context.IEngineContext;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.spring6.naming.SpringContextVariableNames;
import org.thymeleaf.standard.expression.VariableExpression;

/** Finds a form's bean among a render's variables, together with its {@code BindingResult}. */
public final class BeanFinder {
    private static final String SELECTION = SpringContextVariableNames.SPRING_BOUND_OBJECT_EXPRESSION;
    private static final Pattern PATH = Pattern.compile("(\\w+)\\.([\\w.]+(?:\\[(?:[0-9]+|'[^']*')][\\w.]*)*)");

    /** Where Spring MVC and WebFlux keep the controller's method. Either may be absent, so they are known by name. */
    private static final List<String> HANDLER = List.of(
            "org.springframework.web.servlet.HandlerMapping.bestMatchingHandler",
            "org.springframework.web.reactive.HandlerMapping.bestMatchingHandler");

    private final ITemplateContext context;
    private final IdentityHashMap<BindingResult, FieldErrors> errors = new IdentityHashMap<>(2);
    private FormScope.@Nullable FormBean lastSelected;

    BeanFinder(ITemplateContext context) {
        this.context = context;
    }

    /** Returns the bean that an attribute gives by name or by expression. */
    public <A extends Enum<A> & Declared> BeanRoot given(Directives<A> element, A attribute, FormScope form) {
        BeanRoot found = find(element, attribute);
        BeanRoot item = found.variable() == null ? null : inItem(found.variable(), form);
        return item != null ? item : found;
    }

    /** Returns the same, as the start of the paths of {@code th:field}. */
    public <A extends Enum<A> & Declared> BeanRoot givenRoot(Directives<A> element, A attribute) {
        return rootOf(find(element, attribute), element.source(attribute));
    }

    private <A extends Enum<A> & Declared> BeanRoot find(Directives<A> element, A attribute) {
        Object value = element.value(attribute);
        if (value instanceof String name && name.isBlank()) {
            return BeanRoot.NONE;
        }
        String name = value instanceof String text ? text.strip() : Variables.nameIn(element.source(attribute));
        Bean bean = value instanceof String text ? named(text.strip()) : pair(value, name);
        // A name that an expression gave is data.
        if (!bean.exists() && (value == null || !element.isComputed(attribute))) {
            Variables.checkExists(element, attribute, name);
        }
        return new BeanRoot(bean, "", name);
    }

    private BeanRoot rootOf(BeanRoot found, String source) {
        String text = source.strip();
        boolean expression =
                text.startsWith("${") && text.endsWith("}") && found.bean().binding() == null;
        BeanRoot outer =
                expression ? boundRoot(text.substring(2, text.length() - 1).strip()) : null;
        return outer != null ? outer : found;
    }

    private @Nullable BeanRoot boundRoot(String expression) {
        BeanRoot item = inItem(expression, FormScope.current(context));
        if (item != null) {
            return item;
        }
        Matcher path = PATH.matcher(expression);
        Bean bean = path.matches() ? named(path.group(1)) : Bean.NONE;
        return bean.binding() == null ? null : new BeanRoot(bean, path.group(2) + ".", path.group(1));
    }

    /** Returns where an expression such as {@code leg.address} leads, if it starts at the variable of an {@code in:each}. */
    public @Nullable BeanRoot inItem(String expression, FormScope form) {
        for (FormScope.Item item = form.item(); item != null; item = item.outer()) {
            String alias = item.alias();
            if (alias != null
                    && (expression.equals(alias) || expression.startsWith(alias + "."))
                    && context.getVariable(Variables.firstIn(alias)) == item.variableValue()) {
                return item.root()
                        .at(item.root()
                                .nameOf(expression.substring(Math.min(expression.length(), alias.length() + 1))));
            }
        }
        return null;
    }

    /** Makes an item the start of names inside the current element, also for {@code *{…}} and {@code #fields}. */
    public FormScope enter(
            FormScope.Item item, @Nullable Object value, FormScope outer, IElementTagStructureHandler handler) {
        String text = expressionOf(item.root());
        VariableExpression expression = text == null ? null : new VariableExpression(text);
        handler.setLocalVariable(SELECTION, expression);
        handler.setSelectionTarget(value);
        FormScope.FormBean bean = new FormScope.FormBean(item.root().bean(), item.root(), value, expression, true);
        return new FormScope(bean, outer.name(), outer.preference(), item);
    }

    /** Returns the bean in a variable of any scope. */
    public Bean named(String name) {
        return pair(Scope.find(context, name), name);
    }

    /** Reads a form's bean, and lets {@code #fields} see it unless a {@code th:object} encloses the form. */
    public <A extends Enum<A> & Declared> FormScope.FormBean enter(
            Directives<A> element, A attribute, FormScope outer, IElementTagStructureHandler handler) {
        BeanRoot found = find(element, attribute);
        BeanRoot root = rootOf(found, element.source(attribute));
        Object before = context.getVariable(SELECTION);
        FormScope.FormBean around = outer.bean();
        boolean ours = before == null || (around != null && around.ours() && around.expression() == before);
        String text =
                ours ? expressionOf(root) : before instanceof VariableExpression theirs ? theirs.getExpression() : null;
        // A new instance, so that a th:object further in shows even if it repeats the one further out.
        VariableExpression expression = text == null ? null : new VariableExpression(text);
        handler.setLocalVariable(SELECTION, expression);
        return new FormScope.FormBean(found.bean(), root, selected(), expression, ours);
    }

    private static @Nullable String expressionOf(BeanRoot root) {
        BindingResult binding = root.bean().binding();
        String variable = binding != null ? binding.getObjectName() : root.variable();
        return variable == null || root.prefix().isEmpty()
                ? variable
                : variable + "." + root.prefix().substring(0, root.prefix().length() - 1);
    }

    /** Returns the enclosing item, else the form's bean, else the {@code th:object}, else none. */
    public BeanRoot enclosing(FormScope form) {
        FormScope.Item item = form.item();
        FormScope.FormBean known = form.bean() != null ? form.bean() : selection();
        return item != null
                ? item.root()
                : known.root().prefix().isEmpty() ? known.root() : new BeanRoot(known.bean(), "", null);
    }

    /** Returns the nearer of the form's bean and the {@code th:object}. */
    public BeanRoot nearest(FormScope form) {
        FormScope.FormBean own = form.bean();
        return (own != null && isCurrent(own) ? own : selection()).root();
    }

    /** Returns the bean that is nearest now, but looks for it only when asked, which in most forms is never. */
    public Supplier<Bean> nearestWhenAsked(FormScope form) {
        FormScope.FormBean own = form.bean();
        if (own != null && isCurrent(own)) {
            return own.root()::bean;
        }
        boolean hasSelection = context.hasSelectionTarget();
        Object selected = selected();
        Object expression = context.getVariable(SELECTION);
        return () -> selection(hasSelection, selected, expression).root().bean();
    }

    private boolean isCurrent(FormScope.FormBean known) {
        return known.selected() == selected() && known.expression() == context.getVariable(SELECTION);
    }

    private @Nullable Object selected() {
        return context.hasSelectionTarget() ? context.getSelectionTarget() : null;
    }

    private FormScope.FormBean selection() {
        if (lastSelected == null || !isCurrent(lastSelected)) {
            lastSelected = selection(context.hasSelectionTarget(), selected(), context.getVariable(SELECTION));
        }
        return lastSelected;
    }

    private FormScope.FormBean selection(boolean exists, @Nullable Object selected, @Nullable Object expression) {
        String text = expression instanceof VariableExpression written
                ? written.getExpression().strip()
                : null;
        Bean bean = exists ? pair(selected, text) : Bean.NONE;
        BeanRoot outer = text == null ? null : boundRoot(text);
        return new FormScope.FormBean(
                bean, outer != null ? outer : new BeanRoot(bean, "", text), selected, expression, false);
    }

    private Bean pair(@Nullable Object target, @Nullable String name) {
        if (name != null && context.getVariable(BindingResult.MODEL_KEY_PREFIX + name) instanceof BindingResult named) {
            if (target == null) {
                return bean(named.getTarget(), named, named.getTarget() == null ? declaredClass(name) : null, name);
            }
            // A loop variable may hide a model attribute of the same name, whose errors are not its own.
            if (named.getTarget() == null ? !isLocal(name) : Objects.equals(target, named.getTarget())) {
                return bean(target, named, null, null);
            }
        }
        return target == null ? Bean.NONE : bean(target, bindingOf(target), null, name);
    }

    private Bean bean(
            @Nullable Object target,
            @Nullable BindingResult binding,
            @Nullable Class<?> unbuilt,
            @Nullable String variable) {
        return new Bean(
                target,
                binding,
                binding == null
                        ? null
                        : errors.computeIfAbsent(
                                binding, unused -> new FieldErrors(binding, FieldResolver.parameters(context))),
                unbuilt,
                variable);
    }

    /** A {@code BindingResult} does not say which class it failed to build, but the controller's method does. */
    private @Nullable Class<?> declaredClass(String name) {
        return handlerParameter(name)
                .map(parameter -> parameter.nestedIfOptional().getNestedParameterType())
                .orElse(null);
    }

    /** Returns the controller's method that handles the current request. */
    public Optional<HandlerMethod> handler() {
        return HANDLER.stream()
                .map(context::getVariable)
                .filter(HandlerMethod.class::isInstance)
                .map(HandlerMethod.class::cast)
                .findFirst();
    }

    /** Returns the parameter of the current controller's method that a model attribute was bound to. */
    public Optional<MethodParameter> handlerParameter(String name) {
        return handler().stream()
                .flatMap(handler -> Stream.of(handler.getMethodParameters()))
                // Spring can give no name to a raw collection.
                .filter(parameter -> !Collection.class.isAssignableFrom(parameter.getParameterType())
                        && ModelFactory.getNameForParameter(parameter).equals(name))
                .findFirst();
    }

    public boolean isLocal(String name) {
        return context instanceof IEngineContext engine && engine.isVariableLocal(name);
    }

    private @Nullable BindingResult bindingOf(Object target) {
        for (String name : context.getVariableNames()) {
            if (name.startsWith(BindingResult.MODEL_KEY_PREFIX)
                    && context.getVariable(name) instanceof BindingResult binding
                    && binding.getTarget() == target) {
                return binding;
            }
        }
        return null;
    }
}
