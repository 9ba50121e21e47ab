package dev.leaftags.directory.connection;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.naming.CompositeName;
import javax.naming.ConfigurationException;
import javax.naming.Context;
import javax.naming.InvalidNameException;
import javax.naming.Name;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.core.io.support.PropertiesLoaderUtils;

/** Merges the settings of a context, strongest first, and checks the URLs that were computed. */
public final class Environment {
    /** The standard keys, which variables and system properties may set. */
    public static final List<String> STANDARD_KEYS = List.of(
            Context.INITIAL_CONTEXT_FACTORY,
            Context.OBJECT_FACTORIES,
            Context.STATE_FACTORIES,
            Context.URL_PKG_PREFIXES,
            Context.PROVIDER_URL,
            Context.DNS_URL,
            Context.AUTHORITATIVE,
            Context.BATCHSIZE,
            Context.REFERRAL,
            Context.SECURITY_PROTOCOL,
            Context.SECURITY_AUTHENTICATION,
            Context.SECURITY_PRINCIPAL,
            Context.SECURITY_CREDENTIALS,
            Context.LANGUAGE);

    private static final String LDAP_FACTORY = "com.sun.jndi.ldap.LdapCtxFactory";
    private static final Map<String, String> FACTORIES =
            Map.of("ldap", LDAP_FACTORY, "ldaps", LDAP_FACTORY, "dns", "com.sun.jndi.dns.DnsContextFactory");

    private final ServerUrls allowed;
    private final Map<String, Object> settings = new HashMap<>();
    private @Nullable String lookedUp;

    public Environment(ServerUrls allowed) {
        this.allowed = allowed;
    }

    /**
     * Adds a setting unless a stronger one was added before.
     *
     * @throws ConfigurationException if it is a computed URL that is not allowed
     */
    public void add(String key, @Nullable Object value, boolean computed) throws ConfigurationException {
        if (value == null || settings.containsKey(key)) {
            return;
        }
        boolean url = key.equals(Context.PROVIDER_URL) || key.equals(Context.DNS_URL);
        if (url && computed) {
            requireAllowed(value.toString());
        }
        // Providers cast their settings to String, all but credentials and controls.
        settings.put(key, url || value instanceof Number || value instanceof Boolean ? value.toString() : value);
    }

    /** Makes the context the one that a URL names. Call this first. */
    public void lookUp(String url, boolean computed) throws ConfigurationException {
        if (impliedFactory(url) != null) {
            // Connecting there gives the same context, and a look-up would rebuild a Java object from the entry.
            add(Context.PROVIDER_URL, url, computed);
            return;
        }
        if (!url.matches("(?s)[A-Za-z][A-Za-z0-9+.-]*:.*")) {
            throw refusal("the URL has no scheme; write it as in ldap://host/dc=example or java:comp/env", null);
        }
        if (computed) {
            requireAllowed(url);
        }
        lookedUp = url;
    }

    private void requireAllowed(String url) throws ConfigurationException {
        if (!allowed.admit(url)) {
            throw refusal(
                    "the computed URL \"" + ServerUrls.withoutUserInfo(url).replaceAll("\\p{Cntrl}", "?")
                            + "\" is not allowed; write it in the template, or add it to leaftags.jndi.allowed-urls",
                    null);
        }
    }

    /** Returns the context, or nothing if no setting anywhere names one. */
    public Optional<Source> toSource() throws ConfigurationException {
        boolean given = !settings.isEmpty();
        Map<String, Object> merged = new HashMap<>(settings);
        // Before the weaker layers, since a container names its own factory in a system property.
        implyFactory(merged);
        STANDARD_KEYS.forEach(key -> merged.computeIfAbsent(key, System::getProperty));
        resourceFiles().forEach(merged::putIfAbsent);
        implyFactory(merged);
        if (lookedUp != null) {
            return Optional.of(new NestedSource(new InitialSource(Map.copyOf(merged)), composite(lookedUp)));
        }
        boolean named = given || merged.containsKey(Context.INITIAL_CONTEXT_FACTORY);
        return named ? Optional.of(new ProviderSource(Map.copyOf(merged))) : Optional.empty();
    }

    private static Name composite(String url) throws ConfigurationException {
        try {
            // JNDI hands a URL over as one component, but a container's java: names are ordinary paths.
            return url.startsWith("java:") ? new CompositeName(url) : new CompositeName().add(url);
        } catch (InvalidNameException e) {
            throw refusal("the URL is malformed; check its quotes and backslashes", e);
        }
    }

    private static void implyFactory(Map<String, Object> merged) {
        merged.computeIfAbsent(
                Context.INITIAL_CONTEXT_FACTORY,
                key -> impliedFactory(String.valueOf(merged.get(Context.PROVIDER_URL))));
    }

    private static @Nullable String impliedFactory(String url) {
        return FACTORIES.get(url.strip().split(":", 2)[0].toLowerCase(Locale.ROOT));
    }

    /** Reads every {@code jndi.properties}; as in JNDI, the first to set a key wins. */
    private static Map<String, String> resourceFiles() throws ConfigurationException {
        Map<String, String> found = new HashMap<>();
        try {
            for (Resource file : new PathMatchingResourcePatternResolver().getResources("classpath*:jndi.properties")) {
                PropertiesLoaderUtils.loadProperties(file)
                        .forEach((key, value) -> found.putIfAbsent(key.toString(), value.toString()));
            }
        } catch (IOException e) {
            throw refusal("cannot read jndi.properties: " + e.getMessage(), e);
        }
        return found;
    }

    private static ConfigurationException refusal(String reason, @Nullable Throwable cause) {
        ConfigurationException refusal = new ConfigurationException(reason);
        refusal.setRootCause(cause);
        return refusal;
    }
}
