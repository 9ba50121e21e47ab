package dev.leaftags.jndi;

import dev.leaftags.Memo;
import dev.leaftags.directory.DirectoryName;
import dev.leaftags.directory.FilterTemplate;
import dev.leaftags.directory.Query;
import dev.leaftags.directory.Results;
import dev.leaftags.directory.View;
import dev.leaftags.template.Directives;
import javax.naming.directory.SearchControls;
import org.jspecify.annotations.Nullable;
import org.springframework.cache.Cache;
import org.springframework.cache.CacheManager;

/** {@code jndi:search} and {@code jndi:results}. */
final class Search {
    private static final Memo<FilterTemplate> FILTERS = new Memo<>(FilterTemplate::parse);

    private Search() {}

    static void repeat(Step step) {
        Variable variable = Variable.ofLoop(step, Jndi.SEARCH, step.directives().source(Jndi.SEARCH));
        variable.repeat(step, results(step), entry -> entry);
    }

    static void assign(Step step) {
        Variable.of(step, Jndi.RESULTS, Jndi.SCOPE).assign(step.context(), step.handler(), results(step));
    }

    private static Results results(Step step) {
        Directives<Jndi> directives = step.directives();
        FilterTemplate filter = directives.parse(Jndi.FILTER, FILTERS);
        // Entries are their own objects, so the switch is checked and changes nothing.
        directives.flag(Jndi.BINDINGS, false);
        Selection selection = Selection.of(step);
        View view = new View(selection.sort(), Paging.page(step), Paging.size(step));
        Cache cache = cache(step);
        int scope = scope(directives);
        int countLimit = directives.count(Jndi.COUNT_LIMIT);
        int timeLimit = directives.count(Jndi.TIME_LIMIT);
        boolean derefLinks = directives.flag(Jndi.DEREF_LINK, false);
        step.consume();
        return step.read(
                () -> {
                    DirectoryName base = Holes.name(step);
                    Query query = filter.fill(new Holes(step, Jndi.FILTER))
                            .map(text -> new Query(
                                    base, scope, text, selection.attributes(), countLimit, timeLimit, derefLinks))
                            .orElse(null);
                    return step.render().reader.search(step.directoryFor(base), query, view, cache);
                },
                Results::failed);
    }

    private static int scope(Directives<Jndi> directives) {
        return switch (directives.keyword(Jndi.SEARCH_SCOPE, "subtree").replace("_scope", "")) {
            case "object" -> SearchControls.OBJECT_SCOPE;
            case "onelevel" -> SearchControls.ONELEVEL_SCOPE;
            default -> SearchControls.SUBTREE_SCOPE;
        };
    }

    private static @Nullable Cache cache(Step step) {
        String name = step.directives().text(Jndi.CACHE);
        if (name == null) {
            return null;
        }
        CacheManager caches = step.render().settings.caches();
        if (caches == null) {
            throw step.directives()
                    .mistake(
                            Jndi.CACHE,
                            "the application has no CacheManager; add @EnableCaching, or call JndiDialect.withCacheManager");
        }
        Cache cache = caches.getCache(name);
        if (cache == null) {
            throw step.directives()
                    .mistake(Jndi.CACHE, "there is no cache \"" + name + "\"; use one of " + caches.getCacheNames());
        }
        return cache;
    }
}
