package dev.leaftags.input.page;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.TemplateData;
import org.thymeleaf.model.IModel;

/**
 * Keeps what was read off a template for exactly as long as Thymeleaf keeps the parsed template. Thread-safe.
 *
 * <p>Each parse has a {@code TemplateData} of its own, so that is the key. Asking Thymeleaf's cache for the template
 * would add an entry that {@code clearTemplateCacheFor} can miss.
 */
final class PerTemplate<V> {
    private final Map<TemplateData, Map<String, V>> known = Collections.synchronizedMap(new WeakHashMap<>());

    /** Returns the value for a template that takes part in a render. The reader gets null if it cannot be found. */
    V get(ITemplateContext context, String name, Function<@Nullable IModel, V> reader) {
        TemplateData parsed = context.getTemplateData();
        for (TemplateData open : context.getTemplateStack()) {
            parsed = open.getTemplate().equals(name) ? open : parsed;
        }
        return known.computeIfAbsent(parsed, unused -> new ConcurrentHashMap<>())
                .computeIfAbsent(
                        name,
                        unused -> reader.apply(context.getConfiguration()
                                .getTemplateManager()
                                .parseStandalone(context, name, null, context.getTemplateMode(), false, false)));
    }
}
