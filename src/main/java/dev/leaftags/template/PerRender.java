package dev.leaftags.template;

import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.IExpressionContext;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.expression.IExpressionObjectFactory;

/** Keeps one object per render. It is an expression object, so a page that never needs it pays nothing. */
public final class PerRender<T> implements IExpressionObjectFactory {
    private final String name;
    private final Class<T> type;
    private final Function<ITemplateContext, T> factory;

    public PerRender(String name, Class<T> type, Function<ITemplateContext, T> factory) {
        this.name = name;
        this.type = type;
        this.factory = factory;
    }

    public T get(ITemplateContext context) {
        return type.cast(context.getExpressionObjects().getObject(name));
    }

    /** Returns one factory that serves this object and another, since a dialect offers only one. */
    public IExpressionObjectFactory and(PerRender<?> other) {
        return new IExpressionObjectFactory() {
            @Override
            public Set<String> getAllExpressionObjectNames() {
                return Set.of(name, other.name);
            }

            @Override
            public @Nullable Object buildObject(IExpressionContext context, String wanted) {
                return (wanted.equals(name) ? PerRender.this : other).buildObject(context, wanted);
            }

            @Override
            public boolean isCacheable(String wanted) {
                return true;
            }
        };
    }

    @Override
    public Set<String> getAllExpressionObjectNames() {
        return Set.of(name);
    }

    @Override
    public @Nullable Object buildObject(IExpressionContext context, String expressionObjectName) {
        return context instanceof ITemplateContext template ? factory.apply(template) : null;
    }

    @Override
    public boolean isCacheable(String expressionObjectName) {
        return true;
    }
}
