package dev.leaftags.jndi;

import dev.leaftags.BoundedCache;
import dev.leaftags.Slips;
import dev.leaftags.directory.Directory;
import dev.leaftags.directory.DirectoryException;
import dev.leaftags.directory.filter.FilterTemplate;
import dev.leaftags.directory.name.AttributeIds;
import dev.leaftags.directory.name.Schema;
import dev.leaftags.directory.read.DirectoryReader;
import dev.leaftags.directory.read.session.Caller;
import dev.leaftags.template.Directives;
import dev.leaftags.template.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.slf4j.LoggerFactory;

/** Finds written attributes and object classes that a server's schema lacks, while it has nearly that name. Thread-safe. */
final class Typos {
    private static final int MOST_NAMES = 5_000;
    private static final Function<Directives<Jndi>, List<Written>> WRITTEN = Typos::unusualNames;

    private final DirectoryReader reader;
    private final Slips slips;

    /** A server is asked about a name only once, even if it does not answer. */
    private final BoundedCache<Question, Optional<String>> answers = new BoundedCache<>(MOST_NAMES);

    private record Question(String server, String name, boolean objectClass) {}

    private record Written(Jndi place, String name, boolean objectClass) {}

    Typos(DirectoryReader reader, Slips slips) {
        this.reader = reader;
        this.slips = slips;
    }

    /** Reports the names in the options of an action that has just read from a directory. */
    void check(ActionCall call, Supplier<Directory> directory) {
        Directives<Jndi> directives = call.directives();
        for (Written written : directives.cachedPerSpelling(WRITTEN)) {
            if (directives.vocabulary().takes(call.action(), written.place)) {
                find(new Question(directory.get().top().toString(), written.name, written.objectClass), directory.get())
                        .ifPresent(problem -> directives.slip(written.place, () -> problem));
            }
        }
    }

    /** Returns what is wrong with the name of an attribute that an entry lacks, if anything is. */
    Optional<String> ofAttribute(String id, Directory directory) {
        return isUnusual(id, false)
                ? find(new Question(directory.top().toString(), id, false), directory)
                : Optional.empty();
    }

    private static List<Written> unusualNames(Directives<Jndi> directives) {
        List<Written> names = new ArrayList<>();
        if (directives.has(Jndi.FILTER)) {
            FilterTemplate filter = directives.parse(Jndi.FILTER, FilterTemplate::parse);
            filter.attributes().forEach(id -> names.add(new Written(Jndi.FILTER, id, false)));
            filter.objectClasses().forEach(name -> names.add(new Written(Jndi.FILTER, name, true)));
        }
        Selection.writtenAttributes(directives).forEach(id -> names.add(new Written(Jndi.ATTRIBUTES, id, false)));
        Selection.writtenKeys(directives).forEach(id -> names.add(new Written(Jndi.SORT, id, false)));
        if (directives.has(Jndi.BY) && !directives.isComputed(Jndi.BY)) {
            names.add(new Written(Jndi.BY, directives.source(Jndi.BY).strip(), false));
        }
        return names.stream()
                .filter(written -> isUnusual(written.name, written.objectClass))
                .toList();
    }

    /** A name that any usual server has is meant, even if this one lacks it. */
    private static boolean isUnusual(String name, boolean objectClass) {
        return !Schema.STANDARD.has(name, objectClass)
                && name.matches("[A-Za-z][\\w;-]*")
                && !name.equalsIgnoreCase("dn");
    }

    private Optional<String> find(Question question, Directory directory) {
        if (slips == Slips.IGNORE) {
            return Optional.empty();
        }
        Optional<String> known = answers.find(question);
        if (known == null) {
            known = ask(question, directory);
            answers.put(question, known);
        }
        return known;
    }

    private Optional<String> ask(Question question, Directory directory) {
        try {
            Schema schema = reader.schema(directory.top(), Caller.JAVA);
            return schema == Schema.STANDARD || schema.has(question.name, question.objectClass)
                    ? Optional.empty()
                    : Spelling.closest(AttributeIds.type(question.name), schema.names(question.objectClass))
                            .map(meant -> "the server has no " + (question.objectClass ? "object class" : "attribute")
                                    + " \"" + question.name + "\"; did you mean " + meant + "?");
        } catch (DirectoryException e) {
            LoggerFactory.getLogger(Typos.class).debug("The schema could not be read, so no name is checked", e);
            return Optional.empty();
        }
    }
}
