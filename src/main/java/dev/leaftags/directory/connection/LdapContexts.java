package dev.leaftags.directory.connection;

import javax.naming.Context;
import javax.naming.NamingException;
import javax.naming.directory.DirContext;
import javax.naming.ldap.LdapContext;
import javax.naming.ldap.LdapName;

/** Tells a context that speaks LDAP from any other, whatever wraps it. */
public final class LdapContexts {
    /** The setting that lists the attributes which the JDK must not decode as text. */
    public static final String BINARY_ATTRIBUTES = "java.naming.ldap.attributes.binary";

    private LdapContexts() {}

    public static boolean isLdap(Context context) {
        return context instanceof LdapContext || (context instanceof DirContext && hasLdapNames(context));
    }

    static boolean hasLdapNames(Context context) {
        try {
            return context.getNameParser("").parse("") instanceof LdapName;
        } catch (NamingException | UnsupportedOperationException cannotTell) {
            return false;
        }
    }
}
