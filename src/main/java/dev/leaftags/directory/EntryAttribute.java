package dev.leaftags.directory;

import dev.leaftags.directory.name.AttributeIds;
import dev.leaftags.support.StoredFormat;
import java.io.Serializable;
import java.util.List;

/** One attribute of an entry, with its values as text. Immutable. */
public final class EntryAttribute implements Serializable {
    private static final long serialVersionUID = StoredFormat.VERSION;

    private final String id;
    private final String[] values;

    /** Creates an attribute with a copy of the values. */
    public EntryAttribute(String id, List<String> values) {
        this.id = id;
        this.values = values.toArray(String[]::new);
    }

    /** Returns whether an attribute holds a password or a key, and so is read only where it is named. */
    public static boolean isSecret(String name) {
        return AttributeIds.isSecret(name);
    }

    /** Returns the name, as the server spells it. */
    public String getId() {
        return id;
    }

    /**
     * Returns the same, for a template that reads {@code attribute.ID} as it did of JNDI's own attributes. It is no
     * getter, because JSON mappers refuse two getters that differ only in letter case.
     */
    public String ID() {
        return id;
    }

    /** Returns the values, in the server's order. */
    public List<String> getValues() {
        return List.of(values);
    }

    /** Returns the name, and never a value. */
    @Override
    public String toString() {
        return id;
    }
}
