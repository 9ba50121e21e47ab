package dev.leaftags.client;

import dev.leaftags.Limit;
import dev.leaftags.directory.Entry;
import dev.leaftags.directory.read.DirectoryReader;
import dev.leaftags.directory.read.session.Caller;
import java.util.Optional;

/** A look-up from Java. */
final class LookupSpec extends Spec<DirectoryClient.Lookup> implements DirectoryClient.Lookup {
    private final String name;

    LookupSpec(DirectoryReader reader, String name) {
        super(reader);
        this.name = name;
    }

    @Override
    DirectoryClient.Lookup self() {
        return this;
    }

    @Override
    public Optional<Entry> entry() {
        try {
            return reader.lookup(reader.settings()::directory, fillName(name), options, Caller.JAVA)
                            instanceof Entry entry
                    ? Optional.of(entry)
                    : Optional.empty();
        } catch (Limit.Exceeded e) {
            refuse(e);
            return Optional.empty();
        }
    }
}
