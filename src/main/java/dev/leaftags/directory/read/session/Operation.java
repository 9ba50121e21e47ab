package dev.leaftags.directory.read.session;

import dev.leaftags.directory.Directory;
import dev.leaftags.directory.name.DirectoryName;
import java.util.function.Supplier;

/** One read: where it goes, who asked for it, and its line in the log. */
public record Operation(Directory directory, Caller caller, OperationLog log) {
    public static Operation of(String kind, Supplier<String> subject, Directory directory, Caller caller) {
        return new Operation(
                directory, caller, new OperationLog(kind, () -> subject.get() + " in " + directory, caller));
    }

    public static Operation on(String kind, DirectoryName name, Directory directory, Caller caller) {
        return of(kind, () -> kind + " of \"" + name + '"', directory, caller);
    }
}
