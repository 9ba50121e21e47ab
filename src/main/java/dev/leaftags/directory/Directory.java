package dev.leaftags.directory;

import dev.leaftags.directory.connection.BorrowedSource;
import dev.leaftags.directory.connection.InitialSource;
import dev.leaftags.directory.connection.Source;
import dev.leaftags.directory.connection.SpringSource;
import dev.leaftags.directory.connection.UnavailableSource;
import java.io.Serializable;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import javax.naming.Context;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/**
 * A context as a template holds it: a way to connect, and never a connection.
 *
 * <p>Only its description is serialized, so a session store never gets credentials.
 *
 * @hidden Internal, and may change in any release.
 */
public final class Directory implements Serializable {
    private static final long serialVersionUID = StoredFormat.VERSION;
    private static final boolean SPRING_LDAP =
            ClassUtils.isPresent("org.springframework.ldap.core.ContextSource", Directory.class.getClassLoader());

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
            Directory origin = entry.origin();
            return (origin != null ? origin : fallback.get()).below(entry.getDn());
        }
        if (object instanceof Context context) {
            return new Directory(new BorrowedSource(context), null);
        }
        Source spring = SPRING_LDAP ? SpringSource.of(object) : null;
        return spring == null ? null : new Directory(spring, null);
    }

    /** Returns where an entry was read, if it still knows. */
    public static Optional<Directory> originOf(Entry entry) {
        return Optional.ofNullable(entry.origin());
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
