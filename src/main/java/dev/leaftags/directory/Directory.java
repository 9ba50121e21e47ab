package dev.leaftags.directory;

import dev.leaftags.directory.connection.InitialSource;
import dev.leaftags.directory.connection.Source;
import dev.leaftags.directory.connection.Sources;
import dev.leaftags.directory.connection.UnavailableSource;
import dev.leaftags.support.StoredFormat;
import java.io.Serializable;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A context as a template holds it: a way to connect, and never a connection.
 *
 * <p>Only its description is serialized, so a session store never gets credentials.
 *
 * @hidden Internal, and may change in any release.
 */
public final class Directory implements Serializable {
    private static final long serialVersionUID = StoredFormat.VERSION;

    private final transient @Nullable Source source;
    private final String description;

    /** The entry that names are relative to, if that is not the source's own context. */
    private final @Nullable String root;

    public Directory(Source source, @Nullable String root) {
        this.source = source;
        this.description = source.toString();
        this.root = root;
    }

    /** Returns the servlet container's or the JVM's own initial context. */
    public static Directory container() {
        return new Directory(new InitialSource(Map.of()), null);
    }

    /** Returns a context whose every use fails for the given reason. */
    public static Directory unavailable(String reason) {
        return new Directory(new UnavailableSource(reason), null);
    }

    /**
     * Returns the context for an object: one of ours, a Spring {@code ContextSource} or a {@code Context}; else null.
     *
     * @param fallback gives the context of an entry that no longer knows its own
     */
    public static @Nullable Directory of(Object object, Supplier<Directory> fallback) {
        if (object instanceof Directory directory) {
            return directory;
        }
        if (object instanceof Entry entry) {
            Directory origin = entry.origin().directory();
            return (origin != null ? origin : fallback.get()).below(entry.getDn());
        }
        Source source = Sources.of(object);
        return source == null ? null : new Directory(source, null);
    }

    private Directory below(String name) {
        return new Directory(source(), name);
    }

    /** Returns the source's own context. */
    public Directory top() {
        return root == null ? this : new Directory(source(), null);
    }

    public Source source() {
        return source != null
                ? source
                : new UnavailableSource(
                        "the context came back from a session store without its settings; declare it again");
    }

    public @Nullable String root() {
        return root;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Directory that
                && Objects.equals(source, that.source)
                && Objects.equals(root, that.root);
    }

    @Override
    public int hashCode() {
        return Objects.hash(source, root);
    }

    @Override
    public String toString() {
        return root == null ? description : root + " in " + description;
    }
}
