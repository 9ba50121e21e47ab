package dev.leaftags.jndi;

import dev.leaftags.directory.Entry;
import dev.leaftags.directory.EntryAttribute;
import java.util.List;

/** {@code jndi:for-each-attribute}. */
final class ForEachAttribute {

    private ForEachAttribute() {}

    static void run(Step step) {
        Variable variable =
                Variable.ofLoop(step, step.action(), step.directives().source(step.action()));
        Object subject = Subject.find(step, null);
        List<EntryAttribute> attributes = subject instanceof Entry entry
                ? entry.attributes()
                : subject instanceof EntryAttribute one ? List.of(one) : List.of();
        step.consume();
        variable.repeat(step, attributes, attribute -> attribute);
    }
}
