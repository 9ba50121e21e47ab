package dev.leaftags.jndi;

import dev.leaftags.directory.Directory;
import dev.leaftags.directory.Entry;
import dev.leaftags.directory.Origin;
import dev.leaftags.directory.PageRequest;
import dev.leaftags.directory.Results;
import dev.leaftags.directory.read.FollowRequest;
import dev.leaftags.template.Directives;
import dev.leaftags.template.Expressions;
import java.util.List;
import java.util.Objects;

/** {@code jndi:follow} and {@code jndi:follow-results}. */
final class Follow {
    private Follow() {}

    static void repeat(ActionCall call) {
        Variable variable = Variable.ofLoop(call, Jndi.FOLLOW, parts(call)[0]);
        variable.repeat(call, results(call, 1, 0), entry -> entry);
    }

    static void assign(ActionCall call) {
        Variable variable = Variable.of(call, Jndi.FOLLOW_RESULTS, parts(call)[0]);
        variable.assign(call.context(), call.handler(), results(call, Paging.page(call), Paging.size(call)));
    }

    private static String[] parts(ActionCall call) {
        String[] parts = call.directives().source(call.action()).split(":", 2);
        if (parts.length < 2 || parts[1].isBlank()) {
            throw call.directives()
                    .mistake(call.action(), "it needs a variable and an attribute, as in \"boss : manager\"");
        }
        return parts;
    }

    private static Results results(ActionCall call, int page, int pageSize) {
        Directives<Jndi> directives = call.directives();
        String written = parts(call)[1].strip();
        String attribute = Expressions.isExpression(written)
                ? Objects.toString(directives.evaluate(call.action(), written, Expressions.Mode.NORMAL), "")
                : written;
        Selection selection = Selection.of(call);
        Object subject = EntryFinder.find(call, attribute);
        Entry owner = subject instanceof Entry entry ? entry : null;
        Directory origin =
                call.hasOwnContext() || owner == null ? null : Origin.of(owner).directory();
        FollowRequest request = new FollowRequest(
                origin != null ? origin : call.directory(),
                attribute,
                selection.attributes(),
                depth(directives),
                directives.count(Jndi.COUNT_LIMIT),
                new PageRequest(selection.sort(), page, pageSize));
        List<String> dns = EntryFinder.values(subject, attribute);
        Results results = call.read(
                () -> call.render()
                        .references
                        .follow(request, dns, owner, new TemplateCaller(call, request.attributes())),
                Results::failed);
        call.consume();
        return results;
    }

    private static int depth(Directives<Jndi> directives) {
        String text = directives.text(Jndi.DEPTH);
        if (text == null || text.strip().equalsIgnoreCase("all")) {
            return text == null ? 0 : FollowRequest.ALL;
        }
        if (!text.strip().matches("[1-9][0-9]{0,8}")) {
            throw directives.mistake(
                    Jndi.DEPTH, '"' + text + "\" is not allowed; use a whole number of 1 or more, or all");
        }
        return Integer.parseInt(text.strip());
    }
}
