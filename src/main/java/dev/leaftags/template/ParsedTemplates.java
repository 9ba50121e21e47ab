package dev.leaftags.template;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.cache.ICache;
import org.thymeleaf.cache.ICacheManager;
import org.thymeleaf.cache.TemplateCacheKey;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.TemplateData;
import org.thymeleaf.engine.TemplateModel;
import org.thymeleaf.exceptions.TemplateInputException;

/** Finds the parsed form of a template that is being rendered, so that it is not parsed again. */
public final class ParsedTemplates {
    private ParsedTemplates() {}

    /** Returns the very parse that Thymeleaf renders. One that it does not cache is read anew, as for each render. */
    public static @Nullable TemplateModel rendered(ITemplateContext context, TemplateData data) {
        ICacheManager caches = context.getConfiguration().getCacheManager();
        ICache<TemplateCacheKey, TemplateModel> cache = caches == null ? null : caches.getTemplateCache();
        for (TemplateCacheKey key : cache == null ? Set.<TemplateCacheKey>of() : cache.keySet()) {
            TemplateModel cached =
                    cache != null && key.getTemplate().equals(data.getTemplate()) ? cache.get(key) : null;
            if (cached != null && cached.getTemplateData() == data) {
                return cached;
            }
        }
        return parse(context, data, data.getTemplateSelectors());
    }

    /** Returns the whole template, also if only a fragment of it is rendered; null if it cannot be read. */
    public static @Nullable TemplateModel whole(ITemplateContext context, TemplateData data) {
        return data.hasTemplateSelectors() ? parse(context, data, null) : rendered(context, data);
    }

    private static @Nullable TemplateModel parse(
            ITemplateContext context, TemplateData data, @Nullable Set<String> selectors) {
        try {
            return context.getConfiguration()
                    .getTemplateManager()
                    .parseStandalone(context, data.getTemplate(), selectors, data.getTemplateMode(), false, false);
        } catch (TemplateInputException leftForRenderingToReport) {
            return null;
        }
    }
}
