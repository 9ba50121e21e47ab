package dev.leaftags.jndi.action;

import dev.leaftags.directory.Entry;
import dev.leaftags.directory.Results;
import dev.leaftags.directory.Row;
import dev.leaftags.directory.read.ReadOptions;
import dev.leaftags.directory.read.follow.FollowRequest;
import dev.leaftags.directory.read.session.Caller;
import dev.leaftags.template.Directives;
import dev.leaftags.template.Expressions;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code jndi:follow} and {@code jndi:follow-results}. */
final class Follow {
    private Follow() {}

    static void repeat(ActionCall call) {
        Variable variable = Variable.ofLoop(call, Jndi.FOLLOW, parts(call.directives(), call.action())[0]);
        variable.repeat(call, results(call), entry -> entry);
    }

    static void assign(ActionCall call) {
        Variable variable = Variable.of(call, Jndi.FOLLOW_RESULTS, parts(call.directives(), call.action())[0]);
        variable.assign(call.context(), call.handler(), results(call));
    }

    /** Returns what stands before and after the colon. */
    static String[] parts(Directives<Jndi> directives, Jndi action) {
        String[] parts = directives.source(action).split(":", 2);
        if (parts.length < 2 || parts[1].isBlank()) {
            throw directives.mistake(action, "it needs a variable and an attribute, as in \"boss : manager\"");
        }
        return parts;
    }

    static @Nullable String by(Directives<Jndi> directives) {
        String by = directives.text(Jndi.BY);
        return by == null ? null : directives.parse(Jndi.BY, unused -> FollowRequest.requireKey(by.strip()));
    }

    private static Results results(ActionCall call) {
        Directives<Jndi> directives = call.directives();
        String written = parts(call.directives(), call.action())[1].strip();
        String attribute = Expressions.isExpression(written)
                ? Objects.toString(directives.evaluate(call.action(), written, Expressions.Mode.NORMAL), "")
                : written;
        ReadOptions options = Selection.of(call).options(call, call.action() == Jndi.FOLLOW_RESULTS);
        options.depth = depth(directives);
        options.cache = call.cache();
        options.by = by(directives);
        Object subject = EntryFinder.find(call, attribute);
        Entry owner = subject instanceof Entry entry ? entry : null;
        FollowRequest request = new FollowRequest(
                call.hasOwnContext() ? call.directory() : FollowRequest.directoryOf(owner, call::directory),
                null,
                attribute,
                options);
        List<String> values = EntryFinder.values(subject, attribute);
        Results results = call.read(
                () -> follow(call, request, values, owner, !Expressions.isExpression(written)), Results::failed);
        if (!values.isEmpty() && results.getError() == null) {
            call.render().settings.typos().check(call, request::directory);
        }
        call.consume();
        return results;
    }

    private static Results follow(
            ActionCall call, FollowRequest request, List<String> shown, @Nullable Entry read, boolean written) {
        Caller caller = new TemplateCaller(call, request.attributes());
        Render render = call.render();
        Entry owner = read == null || !written ? read : render.references.withOperational(request, read, caller);
        List<String> values = shown.isEmpty() && owner != null ? Row.of(owner).all(request.attribute()) : shown;
        if (written && request.lacksKey(values, owner, render.reader, caller)) {
            throw call.directives()
                    .mistake(
                            call.action(),
                            request.attribute() + " holds no DNs; say which attribute its values are, as in "
                                    + call.directives().vocabulary().spell(Jndi.BY) + "=\"uid\"");
        }
        try {
            return render.references.follow(request, values, owner, caller);
        } catch (IllegalArgumentException e) {
            throw call.directives().failure(call.action(), String.valueOf(e.getMessage()), e);
        }
    }

    static int depth(Directives<Jndi> directives) {
        String text = directives.text(Jndi.DEPTH);
        if (text == null || text.strip().equalsIgnoreCase("all")) {
            return text == null ? 0 : ReadOptions.ALL;
        }
        if (!text.strip().matches("[1-9][0-9]{0,8}")) {
            throw directives.mistake(
                    Jndi.DEPTH, '"' + text + "\" is not allowed; use a whole number of 1 or more, or all");
        }
        return Integer.parseInt(text.strip());
    }
}
