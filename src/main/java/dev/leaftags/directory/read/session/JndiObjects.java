package dev.leaftags.directory.read.session;

import dev.leaftags.directory.DirectoryException;
import dev.leaftags.directory.Entry;
import dev.leaftags.directory.EntryAttribute;
import dev.leaftags.directory.Row.Origin;
import dev.leaftags.directory.values.ValueText;
import java.util.Arrays;
import java.util.List;
import javax.naming.NamingException;
import javax.naming.directory.Attribute;
import javax.naming.directory.Attributes;
import javax.naming.directory.SearchResult;

/** Copies JNDI's own objects, which a controller may hand to a template, into ours. */
public final class JndiObjects {

    private JndiObjects() {}

    /**
     * Returns an {@link Entry} for a {@code SearchResult} or {@code Attributes}, an {@link EntryAttribute} for an
     * {@code Attribute}, and anything else as it is.
     */
    public static Object detach(Object object) {
        try {
            if (object instanceof SearchResult result) {
                return entry(nameOf(result), result.getAttributes());
            }
            if (object instanceof Attributes attributes) {
                return entry("", attributes);
            }
            if (object instanceof Attribute attribute) {
                List<String> texts = Arrays.stream(RowReader.values(attribute))
                        .map(value -> ValueText.of(attribute.getID(), value))
                        .toList();
                return new EntryAttribute(attribute.getID(), texts);
            }
            return object;
        } catch (NamingException e) {
            throw new DirectoryException(
                    "reading the given " + object.getClass().getSimpleName() + " failed: " + e.getMessage(), e);
        }
    }

    private static Entry entry(String dn, Attributes attributes) throws NamingException {
        return new RowReader("", List.of(), null).read(dn, attributes).toEntry(Origin.NONE);
    }

    private static String nameOf(SearchResult result) {
        try {
            return result.getNameInNamespace();
        } catch (UnsupportedOperationException hasNoFullName) {
            return result.getName();
        }
    }
}
