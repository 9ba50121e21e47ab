package dev.leaftags.input.page;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;

/** What one form has rendered so far, by field name. */
public final class RenderedFields {
    private final Map<String, RenderedField> byName = new HashMap<>(128);
    private @Nullable PageState page;

    /** Returns the render that this form is part of, more quickly than the expression objects do. */
    public PageState page(ITemplateContext context) {
        if (page == null) {
            page = PageState.of(context);
        }
        return page;
    }

    public RenderedField of(String name) {
        return byName.computeIfAbsent(name, unused -> new RenderedField());
    }
}
