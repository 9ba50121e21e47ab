package dev.leaftags.directory.name;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.naming.InvalidNameException;
import javax.naming.ldap.LdapName;
import javax.naming.ldap.Rdn;
import org.jspecify.annotations.Nullable;

/** Parses DNs that may be anything. */
public final class LdapNames {
    private static final Pattern UNIQUE_ID = Pattern.compile("#'[01]*'B$");

    private LdapNames() {}

    /** Returns the name, or null if it is malformed. */
    public static @Nullable LdapName parse(String dn) {
        try {
            return new LdapName(dn);
        } catch (InvalidNameException | IllegalArgumentException | IndexOutOfBoundsException malformed) {
            // The JDK reports bad escapes and empty quotes by the unchecked two.
            return null;
        }
    }

    /** Parses a value such as {@code member} or {@code uniqueMember}; null if it is malformed or empty. */
    public static @Nullable LdapName parseReference(String value) {
        LdapName name = parse(value.endsWith("'B") ? UNIQUE_ID.matcher(value).replaceFirst("") : value);
        return name == null || name.isEmpty() ? null : name;
    }

    public static LdapName join(LdapName base, LdapName relative) {
        List<Rdn> rdns = new ArrayList<>(base.getRdns());
        rdns.addAll(relative.getRdns());
        return new LdapName(rdns);
    }
}
