package dev.leaftags.input.link;

import dev.leaftags.input.ahead.Lookahead;
import dev.leaftags.support.BoundedCache;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;

/** Hands out ids that are unique on the page, and the same as {@code th:field}'s wherever those are unique. */
public final class Ids {
    private static final Function<String, String> BASES = BoundedCache.of(
            name -> name.replace("][", "-").replace("[", "").replace("]", "").replaceAll("\\s", "_"));

    private final ITemplateContext context;
    private final Map<String, Id> used = new HashMap<>();

    Ids(ITemplateContext context) {
        this.context = context;
    }

    /** Returns what the ids of a field start with, in a form of the given name. */
    public static String base(@Nullable String form, String name) {
        return BASES.apply(form == null ? name : form + "-" + name);
    }

    Id forControl(@Nullable String form, String name, boolean box, Standpoint at) {
        String base = base(form, name);
        // Thymeleaf's own sequence keeps #ids.prev and #ids.next working.
        return unique(box ? base + context.getIdentifierSequences().getAndIncrementIDSeq(base) : base, at);
    }

    Id forErrors(@Nullable String form, String name, Standpoint at) {
        return unique(base(form, name.isEmpty() ? "global" : name.replace("*", "all")) + "-errors", at);
    }

    /** Returns an id that no other element has, with a number after it if the wanted one is taken. */
    public Id unique(String wanted, Standpoint at) {
        Id id = new Id(wanted, true, at.hold);
        Lookahead ahead = at.ahead();
        Id taken = ahead.hasId(wanted)
                ? used.computeIfAbsent(wanted, unused -> new Id(wanted, false, null))
                : used.putIfAbsent(wanted, id);
        if (taken != null) {
            giveWay(id, taken, ahead::hasId);
        }
        return id;
    }

    private void giveWay(Id id, Id taken, Predicate<String> writtenAhead) {
        do {
            id.text = taken.text + "-" + ++taken.lastSuffix;
        } while (writtenAhead.test(id.text) || used.putIfAbsent(id.text, id) != null);
    }

    /** Notes an id that the author gave, and reports a slip if a generated one has it and can no longer change. */
    Id written(String text, WrongGuess slip) {
        Id id = new Id(text, false, null);
        Id earlier = used.put(text, id);
        if (earlier == null) {
            return id;
        }
        id.lastSuffix = earlier.lastSuffix;
        if (earlier.generated && earlier.hold != null && earlier.hold.isOpen()) {
            giveWay(earlier, id, unused -> false);
            earlier.hold.noteChangedId();
        } else if (earlier.generated) {
            slip.report(
                    "an earlier element was given the id \"" + text + "\", which could not be known to come",
                    ", or choose another id");
        }
        return id;
    }

    /** Gives an element the id that was promised to it. */
    Id adopt(Id promised) {
        used.putIfAbsent(promised.text, promised);
        return promised;
    }
}
