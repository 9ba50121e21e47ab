package dev.leaftags.jndi.action;

import dev.leaftags.Slips;
import dev.leaftags.directory.Directory;
import dev.leaftags.directory.filter.FilterTemplate;
import dev.leaftags.directory.read.DirectoryReader;
import dev.leaftags.directory.read.MisspeltNames;
import dev.leaftags.template.Directives;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** Reports the attributes and object classes that an action's options misspell. */
final class Typos {

    private static final Function<Directives<Jndi>, List<Written>> WRITTEN = Typos::unusualNames;

    private final DirectoryReader reader;
    private final Slips slips;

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
                find(written.name, written.objectClass, directory.get())
                        .ifPresent(problem -> directives.slip(written.place, () -> problem));
            }
        }
    }

    /** Returns what is wrong with the name of an attribute that an entry lacks, if anything is. */
    Optional<String> ofAttribute(String id, Directory directory) {
        return find(id, false, directory);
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
                .filter(written -> MisspeltNames.isUnusual(written.name, written.objectClass))
                .toList();
    }

    private Optional<String> find(String name, boolean objectClass, Directory directory) {
        return slips == Slips.IGNORE
                ? Optional.empty()
                : reader.misspeltNames().problemWith(name, objectClass, directory);
    }
}
