package dev.leaftags.jndi;

import dev.leaftags.Memo;
import dev.leaftags.directory.PageRequest;
import dev.leaftags.directory.Results;
import dev.leaftags.directory.filter.FilterTemplate;
import dev.leaftags.directory.name.DirectoryName;
import dev.leaftags.directory.read.Query;
import dev.leaftags.template.Directives;
import javax.naming.directory.SearchControls;
import org.jspecify.annotations.Nullable;
import org.springframework.cache.Cache;
import org.springframework.cache.CacheManager;

/** {@code jndi:search} and {@code jndi:results}. */
final class Search {
    private static final Memo<FilterTemplate> FILTERS = new Memo<>(FilterTemplate::parse);

    private Search() {}

    static void repeat(ActionCall call) {
        Variable variable = Variable.ofLoop(call, Jndi.SEARCH, call.directives().source(Jndi.SEARCH));
        variable.repeat(call, results(call), entry -> entry);
    }

    static void assign(ActionCall call) {
        Variable.of(call, Jndi.RESULTS, Jndi.SCOPE).assign(call.context(), call.handler(), results(call));
    }

    private static Results results(ActionCall call) {
        Directives<Jndi> directives = call.directives();
        FilterTemplate filter = directives.parse(Jndi.FILTER, FILTERS);
        // Entries are their own objects, so the switch is checked and changes nothing.
        directives.flag(Jndi.BINDINGS, false);
        Selection selection = Selection.of(call);
        PageRequest request = new PageRequest(selection.sort(), Paging.page(call), Paging.size(call));
        Cache cache = cache(call);
        int scope = scope(directives);
        int countLimit = directives.count(Jndi.COUNT_LIMIT);
        int timeLimit = directives.count(Jndi.TIME_LIMIT);
        boolean derefLinks = directives.flag(Jndi.DEREF_LINK, false);
        call.consume();
        return call.read(
                () -> {
                    DirectoryName base = Holes.name(call);
                    Query query = filter.fill(new Holes(call, Jndi.FILTER))
                            .map(text -> new Query(
                                    base, scope, text, selection.attributes(), countLimit, timeLimit, derefLinks))
                            .orElse(null);
                    return call.render().reader.search(call.directoryFor(base), query, request, cache);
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

    private static @Nullable Cache cache(ActionCall call) {
        String name = call.directives().text(Jndi.CACHE);
        if (name == null) {
            return null;
        }
        CacheManager caches = call.render().settings.caches();
        if (caches == null) {
            throw call.directives()
                    .mistake(
                            Jndi.CACHE,
                            "the application has no CacheManager; add @EnableCaching, or call JndiDialect.withCacheManager");
        }
        Cache cache = caches.getCache(name);
        if (cache == null) {
            throw call.directives()
                    .mistake(Jndi.CACHE, "there is no cache \"" + name + "\"; use one of " + caches.getCacheNames());
        }
        return cache;
    }
}
