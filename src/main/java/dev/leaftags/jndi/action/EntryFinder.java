package dev.leaftags.jndi.action;

import dev.leaftags.directory.Child;
import dev.leaftags.directory.Directory;
import dev.leaftags.directory.Entry;
import dev.leaftags.directory.EntryAttribute;
import dev.leaftags.directory.name.AttributeIds;
import dev.leaftags.directory.read.session.JndiObjects;
import dev.leaftags.template.Directives;
import java.util.List;
import javax.naming.directory.DirContext;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** Finds the entry or attribute that an action shows. */
final class EntryFinder {

    private EntryFinder() {}

    /**
     * Returns an {@link Entry}, an {@link EntryAttribute}, or anything else for "no output".
     *
     * @param attribute the attribute that is wanted; empty for whichever is nearest, null for a whole entry
     */
    static Object find(ActionCall call, @Nullable String attribute) {
        Directives<Jndi> directives = call.directives();
        Object given = directives.has(Jndi.OBJECT) || directives.has(Jndi.REF)
                ? call.objectOrRef(Jndi.OBJECT, Jndi.REF)
                : implied(call, attribute);
        if (given instanceof Entry || given instanceof EntryAttribute) {
            return given;
        }
        List<String> named = StringUtils.hasLength(attribute) ? List.of(attribute) : List.of();
        return given == null
                ? EnclosingEntries.ABSENT
                : call.read(() -> detach(call, given, named), error -> EnclosingEntries.ABSENT);
    }

    private static Object detach(ActionCall call, Object given, List<String> named) {
        if (given instanceof Child child) {
            return child.getObject() == null ? EnclosingEntries.ABSENT : child.getObject();
        }
        Directory directory =
                given instanceof Directory || given instanceof DirContext ? Directory.of(given, call::directory) : null;
        if (directory == null) {
            return JndiObjects.detach(given);
        }
        // Naming an attribute here must not unlock a secret; only jndi:attributes does that.
        boolean secret = named.stream().anyMatch(AttributeIds::isSecret);
        Entry entry = secret ? null : call.render().reader.read(directory, named, new TemplateCaller(call, named));
        return entry == null ? EnclosingEntries.ABSENT : entry;
    }

    private static Object implied(ActionCall call, @Nullable String attribute) {
        Object nearest = EnclosingEntries.find(
                call.context(), subject -> !(subject instanceof EntryAttribute one) || matches(one, attribute));
        if (nearest != null) {
            return nearest;
        }
        if (call.hasOwnContext() || UseContext.enclosing(call.context()) != null) {
            return call.directory();
        }
        throw call.directives()
                .mistake(
                        call.action(),
                        "there is no entry here; put it inside a search, a lookup or a follow, or add "
                                + call.directives().vocabulary().spell(Jndi.OBJECT));
    }

    private static boolean matches(EntryAttribute candidate, @Nullable String wanted) {
        return wanted != null && (wanted.isEmpty() || AttributeIds.isSame(wanted, candidate.getId()));
    }

    /** Returns the values that a subject has for an attribute. */
    static List<String> values(Object subject, String attribute) {
        if (subject instanceof EntryAttribute one) {
            return matches(one, attribute) ? one.getValues() : List.of();
        }
        return subject instanceof Entry entry ? entry.all(attribute) : List.of();
    }
}
