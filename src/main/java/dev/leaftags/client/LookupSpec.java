package dev.leaftags.client;

import dev.leaftags.directory.Entry;
import dev.leaftags.support.Limit;
import java.util.Optional;

/** A look-up from Java. */
final class LookupSpec extends Spec<DirectoryClient.Lookup> implements DirectoryClient.Lookup {
    private final String name;

    LookupSpec(JavaCaller caller, String name) {
        super(caller);
        this.name = name;
    }

    @Override
    DirectoryClient.Lookup self() {
        return this;
    }

    @Override
    public Optional<Entry> entry() {
        try {
            Object found = reader.lookup(reader.settings()::directory, fillName(name), options, caller);
            caller.check(options, reader.settings().directory());
            return found instanceof Entry entry ? Optional.of(entry) : Optional.empty();
        } catch (Limit.Exceeded e) {
            refuse(e);
            return Optional.empty();
        }
    }
}
