package dev.leaftags.directory.name;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import javax.naming.InvalidNameException;
import javax.naming.ldap.LdapName;
import javax.naming.ldap.Rdn;
import org.jspecify.annotations.Nullable;

/** Parses and compares DNs. {@code LdapName} compares in upper case, and so takes Weiß for Weiss. */
public final class LdapNames {
    private static final Pattern UNIQUE_ID = Pattern.compile("#'[01]*'B$");

    private static final Pattern ESCAPE = Pattern.compile("\\\\(?:20|\\\\)");

    /** The types of RDN whose values are compared in any letter case, by RFC 4519. */
    private static final Set<String> ANY_CASE = Set.of("cn", "uid", "ou", "dc", "o", "c", "l", "st", "sn");

    private LdapNames() {}

    /** Parses a DN that a server has sent. */
    public static LdapName of(String dn) throws InvalidNameException {
        // The JDK drops a space at a value's end if it is escaped in hexadecimal.
        return new LdapName(
                dn.contains("\\20")
                        ? ESCAPE.matcher(dn).replaceAll(escape -> escape.group().endsWith("20") ? "\\\\ " : "$0")
                        : dn);
    }

    /** Returns the name, or null if it is malformed. */
    public static @Nullable LdapName parse(String dn) {
        try {
            return of(dn);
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

    /**
     * Returns a key, from the root down, that two names share only if every server takes them for one. Only the
     * server can tell whether names with different keys are one too.
     */
    public static List<String> key(LdapName name) {
        return name.getRdns().stream().map(LdapNames::key).toList();
    }

    private static String key(Rdn rdn) {
        String type = rdn.getType().toLowerCase(Locale.ROOT);
        if (rdn.size() > 1 || !(rdn.getValue() instanceof String value)) {
            // No type starts with a plus sign, so no single value can spell this key.
            return "+" + rdn;
        }
        boolean anyCase = ANY_CASE.contains(type) && value.chars().allMatch(letter -> letter < 0x80);
        return type + '=' + (anyCase ? value.toLowerCase(Locale.ROOT) : value);
    }

    /** Returns whether a name is a base or lies below it. The base may be spelt in any letter case. */
    public static boolean isWithin(LdapName name, LdapName base) {
        if (!name.startsWith(base)) {
            return false;
        }
        for (int i = 0; i < base.size(); i++) {
            Rdn own = name.getRdn(i);
            Rdn other = base.getRdn(i);
            if ((own.size() > 1 || !own.getValue().equals(other.getValue()))
                    && !lowerCase(own).equals(lowerCase(other))) {
                return false;
            }
        }
        return true;
    }

    private static String lowerCase(Rdn rdn) {
        return rdn.toString().toLowerCase(Locale.ROOT);
    }
}
