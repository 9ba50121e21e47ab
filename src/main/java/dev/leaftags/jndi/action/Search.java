package dev.leaftags.jndi.action;

import dev.leaftags.directory.Results;
import dev.leaftags.directory.filter.FilterTemplate;
import dev.leaftags.directory.name.DirectoryName;
import dev.leaftags.directory.read.ReadOptions;
import dev.leaftags.directory.read.session.Caller;
import dev.leaftags.support.Limit;
import dev.leaftags.template.Directives;
import javax.naming.directory.SearchControls;

/** {@code jndi:search} and {@code jndi:results}. */
final class Search {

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
        ReadOptions options = Selection.of(call).options(call, true);
        FilterTemplate filter = directives.parse(Jndi.FILTER, FilterTemplate::parse);
        // Entries are their own objects, so the switch is checked and changes nothing.
        directives.flag(Jndi.BINDINGS, false);
        options.cache = call.cache();
        options.scope = scope(directives);
        options.timeLimit = directives.count(Jndi.TIME_LIMIT);
        options.derefLinks = directives.flag(Jndi.DEREF_LINK, false);
        call.consume();
        Results results = call.read(() -> search(call, filter, options), Results::failed);
        if (results.getError() == null) {
            call.render().settings.typos().check(call, call::directory);
        }
        return results;
    }

    private static Results search(ActionCall call, FilterTemplate filter, ReadOptions options) {
        DirectoryName base = Holes.name(call);
        Caller caller = new TemplateCaller(call, options.attributes);
        try {
            return call.render()
                    .reader
                    .search(call::directory, base, filter, new Holes(call, Jndi.FILTER), options, caller);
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
}
