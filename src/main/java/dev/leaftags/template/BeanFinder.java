package dev.leaftags.template;

import dev.leaftags.value.Bean;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.processor.element.IElementTagStructureHandler;

/** Finds the bean at which an element's names start: its own, its item's, its form's, or the {@code th:object}. */
public final class BeanFinder {
    private static final Pattern PATH = Pattern.compile("(\\w+)\\.([\\w.]+(?:\\[(?:[0-9]+|'[^']*')][\\w.]*)*)");

    private final ITemplateContext context;
    private final Bindings bindings;
    private FormScope.@Nullable FormBean lastSelected;

    BeanFinder(ITemplateContext context) {
        this.context = context;
        this.bindings = new Bindings(context);
    }

    /** Returns the bean in a variable of any scope. */
    public Bean named(String name) {
        return bindings.beanOf(Scope.find(context, name), name);
    }

    /** Returns the bean that an attribute gives to a forgiving control. Only an item has a path there. */
    public <A extends Enum<A> & Declared> BeanRoot givenToForgivingControl(
            Directives<A> element, A attribute, FormScope form) {
        BeanRoot found = read(element, attribute);
        BeanRoot item = found.variable() == null
                ? partOfItem(found, element, attribute)
                : Origins.inItem(found.variable(), form, context);
        return item != null ? item : found;
    }

    /** Returns the same by the rules of {@code th:field}, where any part of a bound bean has its path. */
    public <A extends Enum<A> & Declared> BeanRoot givenToStrictField(Directives<A> element, A attribute) {
        BeanRoot found = read(element, attribute);
        BeanRoot item = partOfItem(found, element, attribute);
        return item != null ? item : withPath(found, element.source(attribute));
    }

    private <A extends Enum<A> & Declared> BeanRoot read(Directives<A> element, A attribute) {
        Object value = element.value(attribute);
        if (value instanceof String name && name.isBlank()) {
            return BeanRoot.NONE;
        }
        String name = value instanceof String text ? text.strip() : Variables.nameIn(element.source(attribute));
        Bean bean = value instanceof String text ? named(text.strip()) : bindings.beanOf(value, name);
        boolean nameIsData = value != null && element.isComputed(attribute);
        if (!bean.exists() && !nameIsData && !isPartOfItem(name)) {
            Variables.checkExists(element, attribute, name);
        }
        return new BeanRoot(bean, "", name);
    }

    private boolean isPartOfItem(@Nullable String name) {
        return name != null && Origins.inItem(name, FormScope.current(context), context) != null;
    }

    /** Returns the place of an attribute's bean, if that is an item or a part of one; else null. */
    private <A extends Enum<A> & Declared> @Nullable BeanRoot partOfItem(
            BeanRoot found, Directives<A> element, A attribute) {
        FormScope form = FormScope.current(context);
        String path = found.variable();
        if (path == null && form.item() != null && element.isComputed(attribute)) {
            path = Origins.pathIn(Expressions.parse(context, element.source(attribute)));
        }
        return path == null ? null : Origins.inItemOfSameForm(path, form, context);
    }

    private BeanRoot withPath(BeanRoot found, String source) {
        String text = source.strip();
        boolean mayBePart =
                text.startsWith("${") && text.endsWith("}") && found.bean().binding() == null;
        BeanRoot part =
                mayBePart ? partOfBoundBean(text.substring(2, text.length() - 1).strip()) : null;
        return part != null ? part : found;
    }

    private @Nullable BeanRoot partOfBoundBean(String expression) {
        BeanRoot item = Origins.inItem(expression, FormScope.current(context), context);
        if (item != null) {
            return item;
        }
        Matcher path = PATH.matcher(expression);
        Bean bean = path.matches() ? named(path.group(1)) : Bean.NONE;
        return bean.binding() == null ? null : new BeanRoot(bean, path.group(2) + ".", path.group(1));
    }

    /** Makes an item the start of names inside the current element, also for {@code *{…}} and {@code #fields}. */
    public FormScope enterItem(FormScope.Item item, FormScope outer, IElementTagStructureHandler handler) {
        Object expression = SpringSelection.set(SpringSelection.ofItem(item, context, handler), handler);
        handler.setSelectionTarget(item.value());
        FormScope.FormBean bean = new FormScope.FormBean(item.root(), item.root(), item.value(), expression, true);
        return new FormScope(bean, outer.name(), outer.preference(), item);
    }

    /** Reads a form's bean, and lets {@code #fields} see it unless a {@code th:object} encloses the form. */
    public <A extends Enum<A> & Declared> FormScope.FormBean enterForm(
            Directives<A> element, A attribute, FormScope outer, IElementTagStructureHandler handler) {
        BeanRoot found = read(element, attribute);
        // A wrapper that no form encloses may hold one, which is then about the wrapper's bean alone.
        BeanRoot item = outer.item() != null && isInFormElement() ? partOfItem(found, element, attribute) : null;
        BeanRoot root = item != null ? item : withPath(found, element.source(attribute));
        Object before = SpringSelection.current(context);
        FormScope.FormBean outerBean = outer.bean();
        boolean setByOuterForm = outerBean != null && outerBean.setsExpression() && outerBean.expression() == before;
        boolean underObject = before != null && !setByOuterForm;
        // Even an unchanged expression is set anew, so that a th:object further in shows if it repeats the outer one.
        Object expression =
                SpringSelection.set(underObject ? SpringSelection.textOf(before) : SpringSelection.of(root), handler);
        return new FormScope.FormBean(
                item != null ? item : forgiving(found.bean(), root), root, selected(), expression, !underObject);
    }

    private boolean isInFormElement() {
        return context.getElementStack().stream().anyMatch(tag -> Tags.isNamed(tag, "form"));
    }

    /** A forgiving control takes its name as it stands, also where its bean is a part of another. */
    private static BeanRoot forgiving(Bean bean, BeanRoot root) {
        return root.prefix().isEmpty() ? root : new BeanRoot(bean, "", null);
    }

    /** Returns where a forgiving control starts: at the enclosing item, else the form's bean, else the {@code th:object}. */
    public BeanRoot startOfForgivingNames(FormScope form) {
        FormScope.Item item = form.item();
        if (item != null) {
            return item.root();
        }
        return (form.bean() != null ? form.bean() : selection()).forgivingRoot();
    }

    /** Returns where {@code in:field} starts: at the nearest of the item, the form's bean and the {@code th:object}. */
    public BeanRoot startOfStrictPaths(FormScope form) {
        FormScope.FormBean own = form.bean();
        return (own != null && hasNoNearerObject(own) ? own : selection()).root();
    }

    /** Returns the bean that is nearest now, but looks for it only when asked, which in most forms is never. */
    public Supplier<Bean> nearestWhenAsked(FormScope form) {
        FormScope.FormBean own = form.bean();
        if (own != null && hasNoNearerObject(own)) {
            return own.root()::bean;
        }
        boolean hasSelection = context.hasSelectionTarget();
        Object selected = selected();
        Object expression = SpringSelection.current(context);
        return () -> selection(hasSelection, selected, expression).root().bean();
    }

    private boolean hasNoNearerObject(FormScope.FormBean known) {
        return known.selected() == selected() && known.expression() == SpringSelection.current(context);
    }

    private @Nullable Object selected() {
        return context.hasSelectionTarget() ? context.getSelectionTarget() : null;
    }

    private FormScope.FormBean selection() {
        if (lastSelected == null || !hasNoNearerObject(lastSelected)) {
            lastSelected = selection(context.hasSelectionTarget(), selected(), SpringSelection.current(context));
        }
        return lastSelected;
    }

    private FormScope.FormBean selection(boolean exists, @Nullable Object selected, @Nullable Object expression) {
        String text = SpringSelection.textOf(expression);
        Bean bean = exists ? bindings.beanOf(selected, text) : Bean.NONE;
        BeanRoot part = text == null ? null : partOfBoundBean(text);
        BeanRoot root = part != null ? part : new BeanRoot(bean, "", text);
        return new FormScope.FormBean(forgiving(bean, root), root, selected, expression, false);
    }
}
