package dev.leaftags.ldif;

import com.unboundid.ldap.sdk.DN;
import com.unboundid.ldap.sdk.Entry;
import java.util.List;

/**
 * The entries of an LDIF file, as a tree that a server can load. It needs {@code com.unboundid:unboundid-ldapsdk}.
 *
 * <p>A file that cannot be read is an {@link IllegalArgumentException}, which names the line and the cure.
 */
public final class Ldif {
    private final Tree tree;

    private Ldif(byte[] file, boolean readsFiles) {
        this.tree = new Tree(new LdifParser(readsFiles).parse(LdifText.lines(file)));
    }

    /** Reads a file's bytes. A value that names another file, as in {@code jpegPhoto:< file:///a.jpg}, is refused. */
    public static Ldif read(byte[] file) {
        return new Ldif(file, false);
    }

    /** Reads a file that you trust, and the local files that its values name. */
    public static Ldif readWithFiles(byte[] file) {
        return new Ldif(file, true);
    }

    /** Returns the entries, parents first. A parent that the file leaves out is among them. */
    public List<Entry> entries() {
        return tree.entries();
    }

    /** Returns the top entry's DN for each tree in the file. */
    public List<DN> suffixes() {
        return tree.roots();
    }

    /** Returns a sentence for each entry that is not served as it was written. */
    public List<String> repairs() {
        return tree.repairs();
    }
}
