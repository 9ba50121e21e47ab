package dev.leaftags.directory.connection;

import java.util.ArrayList;
import java.util.Hashtable;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import javax.naming.Context;
import javax.naming.NamingException;
import javax.naming.spi.NamingManager;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ObjectUtils;

/** One provider's context, made from an environment for each operation. */
record ProviderSource(Map<String, Object> environment) implements Source {
    private static final Set<String> WITHOUT_PASSWORD = Set.of("none", "external", "gssapi");

    @Override
    @SuppressWarnings("JdkObsolete") // JNDI asks for a Hashtable.
    public Lease open(Deadline deadline) throws NamingException {
        String mechanism = String.valueOf(environment.get(Context.SECURITY_AUTHENTICATION));
        if (!WITHOUT_PASSWORD.contains(mechanism.toLowerCase(Locale.ROOT))) {
            Source.requirePassword(
                    environment.get(Context.SECURITY_PRINCIPAL), environment.get(Context.SECURITY_CREDENTIALS));
        }
        Hashtable<String, Object> timed = new Hashtable<>(environment);
        List<String> urls = ServerUrls.split(url());
        ServerUrls.resolve(urls, deadline);
        long share = deadline.connectMillis(urls.size());
        timed.putIfAbsent(ConnectTimeouts.SETTING, String.valueOf(share));
        // The DNS provider doubles its wait on each of four tries.
        timed.putIfAbsent("com.sun.jndi.dns.timeout.initial", String.valueOf(Math.max(1, Math.min(1_000, share / 15))));
        // Unlike an InitialContext, the provider's own context takes no name for a URL.
        Context context = NamingManager.getInitialContext(timed);
        return Lease.closing(context, context, false);
    }

    @Override
    public boolean bindsByItsSettings() {
        return true;
    }

    @Override
    public @Nullable List<String> identity() {
        if (!Identities.isStated(environment)) {
            return null;
        }
        List<String> identity = new ArrayList<>(Identities.of(environment));
        // Any other setting may tell one custom provider's data from another's.
        new TreeMap<>(environment)
                .forEach((key, value) -> identity.add(key + "=" + ObjectUtils.nullSafeToString(value)));
        return identity;
    }

    private String url() {
        return Objects.toString(environment.get(Context.PROVIDER_URL), "");
    }

    @Override
    public String toString() {
        return url().isEmpty()
                ? String.valueOf(environment.get(Context.INITIAL_CONTEXT_FACTORY))
                : ServerUrls.withoutUserInfo(url());
    }

    @Override
    public String server() {
        return toString();
    }
}
