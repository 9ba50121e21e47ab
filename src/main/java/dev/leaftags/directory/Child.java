package dev.leaftags.directory;

import dev.leaftags.support.StoredFormat;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** One name directly below a context. */
public final class Child implements Serializable {
    private static final long serialVersionUID = StoredFormat.VERSION;

    private final String name;
    private final String dn;
    private final @Nullable String className;

    @SuppressWarnings("serial") // A container may bind anything; a session store will name what it cannot keep.
    private final @Nullable Object object;

    private final boolean truncated;

    private Child(String name, String dn, @Nullable String className, @Nullable Object object, boolean truncated) {
        this.truncated = truncated;
        this.name = name;
        this.dn = dn;
        this.className = className;
        this.object = object;
    }

    /**
     * Creates a child. Internal.
     *
     * @hidden
     */
    public static Child of(
            String name, String dn, @Nullable String className, @Nullable Object object, boolean truncated) {
        return new Child(name, dn, className, object, truncated);
    }

    /** Returns the name below the listed context: in LDAP, the RDN. */
    public String getName() {
        return name;
    }

    /** Returns a name that finds this child again from the same context: in LDAP, the full DN. */
    public String getDn() {
        return dn;
    }

    /** Returns the name of the bound object's class, or null if the provider does not tell. */
    public @Nullable String getClassName() {
        return className;
    }

    /** Returns the bound object, which in LDAP is the entry; null unless bindings were asked for. */
    public @Nullable Object getObject() {
        return object;
    }

    /** Returns whether a limit cut short the list that this child is in. */
    public boolean isTruncated() {
        return truncated;
    }

    @Override
    public String toString() {
        return name;
    }
}
