package dev.leaftags.client;

import dev.leaftags.Slips;
import dev.leaftags.directory.Directory;
import dev.leaftags.directory.filter.FilterTemplate;
import dev.leaftags.directory.read.DirectoryReader;
import dev.leaftags.directory.read.ReadOptions;
import dev.leaftags.directory.read.session.Caller;
import dev.leaftags.support.BoundedCache;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/** Java code as the reader sees it. It logs each misspelt name once, as a template's slip is logged. Thread-safe. */
final class JavaCaller implements Caller {
    private static final int MOST_WARNINGS = 1_000;

    final DirectoryReader reader;

    private final BoundedCache<String, AtomicBoolean> logged = new BoundedCache<>(MOST_WARNINGS);

    JavaCaller(DirectoryReader reader) {
        this.reader = reader;
    }

    @Override
    public String place() {
        return Caller.JAVA.place();
    }

    @Override
    public Consumer<String> onAbsent(Directory directory) {
        return attribute -> check(attribute, false, directory);
    }

    /** Checks the attributes that a read asks for, sorts by and follows by. */
    void check(ReadOptions options, Directory directory) {
        Stream.of(options.attributes.stream(), options.sort.attributes().stream(), Stream.ofNullable(options.by))
                .flatMap(names -> names)
                .forEach(onAbsent(directory));
        options.objectClasses.forEach(name -> check(name, true, directory));
    }

    void check(FilterTemplate filter, Directory directory) {
        filter.attributes().forEach(onAbsent(directory));
        filter.objectClasses().forEach(name -> check(name, true, directory));
    }

    private void check(String name, boolean objectClass, Directory directory) {
        if (reader.settings().slips() != Slips.IGNORE) {
            reader.misspeltNames()
                    .problemWith(name, objectClass, directory)
                    .filter(problem ->
                            !logged.get(problem, unused -> new AtomicBoolean()).getAndSet(true))
                    .ifPresent(problem -> LoggerFactory.getLogger(Slips.class)
                            .warn("{} that reads {}: {}", place(), directory, problem));
        }
    }
}
