package dev.leaftags.template;

import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.IEngineContext;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.context.IWebContext;
import org.thymeleaf.web.IWebExchange;

/** The places where a variable can live beyond its element. */
public enum Scope {
    PAGE,
    REQUEST,
    SESSION,
    APPLICATION;

    /** Returns the variable from the nearest scope that has it, or null. Never creates a session. */
    public static @Nullable Object find(ITemplateContext context, String name) {
        Object value = context.getVariable(name);
        if (value != null || !(context instanceof IWebContext web)) {
            return value;
        }
        IWebExchange exchange = web.getExchange();
        value = exchange.hasSession() ? exchange.getSession().getAttributeValue(name) : null;
        return value != null ? value : exchange.getApplication().getAttributeValue(name);
    }

    /** Returns whether a render has this scope. One without a request has only the page. */
    public boolean existsIn(ITemplateContext context) {
        return this == PAGE || context instanceof IWebContext;
    }

    /** Stores a variable, or removes it if the value is null. */
    public void export(ITemplateContext context, String name, @Nullable Object value) {
        if (!(context instanceof IWebContext web)) {
            PageVariables.set((IEngineContext) context, name, value);
            return;
        }
        IWebExchange exchange = web.getExchange();
        switch (this) {
            // In a web context, Thymeleaf keeps the page's variables in the request.
            case PAGE, REQUEST -> exchange.setAttributeValue(name, value);
            case SESSION -> exchange.getSession().setAttributeValue(name, value);
            case APPLICATION -> exchange.getApplication().setAttributeValue(name, value);
        }
    }
}
