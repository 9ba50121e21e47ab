package dev.leaftags.jndi.action;

import dev.leaftags.directory.Entry;
import dev.leaftags.directory.EntryAttribute;
import java.util.List;

/** {@code jndi:for-each-attribute}. */
final class ForEachAttribute {

    private ForEachAttribute() {}

    static void run(ActionCall call) {
        Variable variable =
                Variable.ofLoop(call, call.action(), call.directives().source(call.action()));
        Object subject = EntryFinder.find(call, null);
        List<EntryAttribute> attributes = subject instanceof Entry entry
                ? entry.attributes()
                : subject instanceof EntryAttribute one ? List.of(one) : List.of();
        call.consume();
        variable.repeat(call, attributes, attribute -> attribute);
    }
}
