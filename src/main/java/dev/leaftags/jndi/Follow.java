package dev.leaftags.jndi;

import dev.leaftags.directory.Directory;
import dev.leaftags.directory.Entry;
import dev.leaftags.directory.EntryAttribute;
import dev.leaftags.directory.read.References;
import dev.leaftags.template.Directives;
import dev.leaftags.template.Expressions;
import java.util.List;
import java.util.Objects;

/** {@code jndi:follow}. */
final class Follow {

    private Follow() {}

    static void run(ActionCall call) {
        Directives<Jndi> directives = call.directives();
        String[] parts = directives.source(Jndi.FOLLOW).split(":", 2);
        String written = parts.length < 2 ? "" : parts[1].strip();
        String attribute = Expressions.isExpression(written)
                ? Objects.toString(directives.evaluate(Jndi.FOLLOW, written, Expressions.Mode.NORMAL), "")
                : written;
        if (written.isEmpty()) {
            throw directives.mistake(Jndi.FOLLOW, "it needs a variable and an attribute, as in \"boss : manager\"");
        }
        Variable variable = Variable.ofLoop(call, Jndi.FOLLOW, parts[0]);
        Selection selection = Selection.of(call);
        int countLimit = directives.count(Jndi.COUNT_LIMIT);
        Object subject = EntryFinder.find(call, attribute);
        Entry owner = subject instanceof Entry entry ? entry : null;
        Directory directory = call.hasOwnContext() || owner == null
                ? call.directory()
                : Directory.originOf(owner).orElseGet(call::directory);
        References.Target target = new References.Target(directory, selection.attributes());
        EntryAttribute dns = new EntryAttribute(attribute, EntryFinder.values(subject, attribute));
        List<Entry> entries = call.read(
                () -> call.render().references.follow(target, dns, owner, selection.sort(), countLimit),
                error -> List.of());
        call.consume();
        variable.repeat(call, entries, entry -> entry);
    }
}
