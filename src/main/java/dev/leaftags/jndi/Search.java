package dev.leaftags.jndi;

import dev.leaftags.Limit;
import dev.leaftags.Memo;
import dev.leaftags.directory.Directory;
import dev.leaftags.directory.PageRequest;
import dev.leaftags.directory.Results;
import dev.leaftags.directory.filter.FilterTemplate;
import dev.leaftags.directory.name.DirectoryName;
import dev.leaftags.directory.read.Caller;
import dev.leaftags.directory.read.Query;
import dev.leaftags.template.Directives;
import java.util.Optional;
import javax.naming.directory.SearchControls;
import org.jspecify.annotations.Nullable;
import org.springframework.cache.Cache;

/** {@code jndi:search} and {@code jndi:results}. */
final class Search {
    private static final Memo<FilterTemplate> FILTERS = new Memo<>(FilterTemplate::parse);

    private Search() {}

    static void repeat(ActionCall call) {
        Variable variable = Variable.ofLoop(call, Jndi.SEARCH, call.directives().source(Jndi.SEARCH));
        Selection selection = Selection.of(call);
        variable.repeat(call, PlainRows.offer(call, results(call, selection), selection.attributes()), entry -> entry);
    }

    static void assign(ActionCall call) {
        Variable.of(call, Jndi.RESULTS, Jndi.SCOPE)
                .assign(call.context(), call.handler(), results(call, Selection.of(call)));
    }

    private static Results results(ActionCall call, Selection selection) {
        Directives<Jndi> directives = call.directives();
        FilterTemplate filter = directives.parse(Jndi.FILTER, FILTERS);
        // Entries are their own objects, so the switch is checked and changes nothing.
        directives.flag(Jndi.BINDINGS, false);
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
                    Directory directory = call.directoryFor(base);
                    Caller caller = new TemplateCaller(call, selection.attributes());
                    Query query = fill(
                                    filter,
                                    call,
                                    new Holes(
                                            call,
                                            Jndi.FILTER,
                                            id -> call.render().reader.syntax(directory, id, caller)))
                            .map(text -> new Query(
                                    base, scope, text, selection.attributes(), countLimit, timeLimit, derefLinks))
                            .orElse(null);
                    return call.render().reader.search(directory, query, request, cache, caller);
                },
                Results::failed);
    }

    private static Optional<String> fill(FilterTemplate filter, ActionCall call, Holes holes) {
        try {
            return filter.fill(holes);
        } catch (IllegalArgumentException e) {
            throw e instanceof Limit.Exceeded
                    ? e
                    : call.directives().failure(Jndi.FILTER, String.valueOf(e.getMessage()), e);
        }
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
        return name == null
                ? null
                : call.directives()
                        .parse(
                                Jndi.CACHE,
                                unused -> call.render().reader.settings().cache(name));
    }
}
