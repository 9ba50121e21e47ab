package dev.leaftags.directory.connection;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.naming.Context;
import javax.naming.NamingException;
import javax.naming.directory.DirContext;
import javax.naming.ldap.LdapContext;
import javax.naming.ldap.LdapName;
import javax.naming.ldap.ManageReferralControl;
import javax.naming.ldap.PagedResultsControl;

/** Tells a context that speaks LDAP from any other, whatever wraps it. */
public final class LdapContexts {
    /** The setting that lists the attributes which the JDK must not decode as text. */
    public static final String BINARY_ATTRIBUTES = "java.naming.ldap.attributes.binary";

    /** The setting that ends a wait for an answer, and with it a search that waits for changes. */
    public static final String READ_TIMEOUT = "com.sun.jndi.ldap.read.timeout";

    private LdapContexts() {}

    public static boolean isLdap(Context context) {
        return context instanceof LdapContext || (context instanceof DirContext && hasLdapNames(context));
    }

    /** Returns the request controls that the application set, without a left-over page or the JDK's own ManageDsaIT. */
    public static List<javax.naming.ldap.Control> ownControls(LdapContext context) throws NamingException {
        javax.naming.ldap.Control[] controls = context.getRequestControls();
        if (controls == null) {
            return List.of();
        }
        boolean added = Objects.toString(context.getEnvironment().get(Context.REFERRAL), "ignore")
                .equals("ignore");
        return Stream.of(controls)
                .filter(control -> !control.getID().equals(PagedResultsControl.OID))
                .filter(control ->
                        !(added && control.getID().equals(ManageReferralControl.OID) && !control.isCritical()))
                .toList();
    }

    /**
     * Returns the settings for a second connection to the same server, which has no base.
     *
     * @param bound whether to keep the credentials, which would go in the clear if the first connection used StartTLS
     */
    public static Optional<Source> root(Map<?, ?> environment, boolean bound) {
        Map<String, Object> settings = new HashMap<>();
        environment.forEach((key, value) -> settings.put(key.toString(), value));
        List<String> servers = ServerUrls.split(Objects.toString(settings.get(Context.PROVIDER_URL), "")).stream()
                .map(url -> url.replaceFirst("(://[^/]*).*", "$1"))
                .filter(url -> !url.endsWith("://"))
                .toList();
        settings.put(Context.PROVIDER_URL, String.join(" ", servers));
        settings.put(Context.REFERRAL, "ignore");
        settings.remove(JndiPool.SETTING);
        settings.remove(READ_TIMEOUT);
        if (!bound) {
            settings.keySet()
                    .removeAll(Set.of(
                            Context.SECURITY_AUTHENTICATION, Context.SECURITY_PRINCIPAL, Context.SECURITY_CREDENTIALS));
        }
        return servers.isEmpty() ? Optional.empty() : Optional.of(new ProviderSource(settings));
    }

    static boolean hasLdapNames(Context context) {
        try {
            return context.getNameParser("").parse("") instanceof LdapName;
        } catch (NamingException | UnsupportedOperationException cannotTell) {
            return false;
        }
    }
}
