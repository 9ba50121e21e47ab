package dev.leaftags.directory.read.session;

import dev.leaftags.directory.Directory;
import dev.leaftags.directory.Row.Origin;
import java.util.List;
import java.util.function.Consumer;
import org.slf4j.LoggerFactory;

/** Who asked for a read: a place in a template, or Java code. */
public interface Caller {
    Caller JAVA = () -> "Java code";

    /** Names the place, for the log. */
    String place();

    /** Is told the full name that a search or a list tried and did not find. */
    default void missed(String name) {
        LoggerFactory.getLogger(Caller.class).warn("{}: there is no entry \"{}\" to search below", place(), name);
    }

    /** Returns what is told each attribute that is asked of an entry in vain. That must not hold on to a render. */
    default Consumer<String> onAbsent(Directory directory) {
        return Origin.NONE.onAbsent();
    }

    /** Returns what the entries that this caller reads from a directory will know. */
    default Origin origin(Directory directory, List<String> named) {
        return new Origin(directory.top(), List.of(), named, onAbsent(directory));
    }
}
