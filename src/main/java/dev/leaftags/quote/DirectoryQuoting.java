package dev.leaftags.quote;

import java.util.HexFormat;
import java.util.regex.Pattern;

/**
 * Escapes one value for a filter or a name.
 *
 * <p>Spring's {@code LdapEncoder} is not used, because Spring LDAP need not be on the class path.
 */
public final class DirectoryQuoting {
    private static final HexFormat ESCAPED_BYTES = HexFormat.of().withPrefix("\\");
    private static final Pattern OUTER_SPACE = Pattern.compile("\\A | \\z");

    private DirectoryQuoting() {}

    /** Escapes an assertion value by RFC 4515. */
    public static String filterValue(String value) {
        return hexEscape(value, "*()\\\0");
    }

    /** Escapes a binary assertion value by RFC 4515. */
    public static String filterValue(byte[] value) {
        return ESCAPED_BYTES.formatHex(value);
    }

    /** Escapes the value of one RDN by RFC 4514. */
    public static String rdnValue(String value) {
        // Rdn.escapeValue leaves NUL alone, and escapes an outer carriage return in a way that RFC 4514 lacks.
        String escaped = hexEscape(value, "\"+,;<>=#\\\0\r");
        return OUTER_SPACE.matcher(escaped).replaceAll("\\\\ ");
    }

    /** Escapes one component of a composite name, or a part of one. */
    public static String nameComponent(String value) {
        return value.replace("\\", "\\\\").replace("/", "\\/").replaceFirst("^[\"']", "\\\\$0");
    }

    private static String hexEscape(String value, String special) {
        StringBuilder out = new StringBuilder(value.length());
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            if (special.indexOf(c) < 0) {
                out.append(c);
            } else {
                ESCAPED_BYTES.formatHex(out, new byte[] {(byte) c});
            }
        }
        return out.toString();
    }
}
