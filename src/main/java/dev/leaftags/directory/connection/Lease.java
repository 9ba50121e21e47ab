package dev.leaftags.directory.connection;

import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import javax.naming.Context;
import javax.naming.NamingException;
import javax.naming.ldap.LdapContext;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.util.ObjectUtils;

/**
 * A context for the time of one operation.
 *
 * @param release gives the context back; its argument says whether the connection is beyond further use
 */
public record Lease(Context context, Use use, Consumer<Boolean> release) {
    private static final Logger LOG = LoggerFactory.getLogger(Lease.class);

    /** Who else uses the context. */
    public enum Use {
        /** Nobody, ever: its settings may be changed. */
        OWN,
        /** Others, before and after, so it may have gone stale. */
        POOLED,
        /** Others, maybe at the same time. */
        SHARED
    }

    /** Returns a lease that ends by closing the context. */
    static Lease closing(Context context, Use use) {
        return new Lease(context, use, broken -> close(context));
    }

    /** Without a bind, JDK 17 leaves the TLS handshake to the first search, where no interrupt can end it. */
    public boolean mayStillShakeHands() {
        try {
            Map<?, ?> settings =
                    use != Use.SHARED && context instanceof LdapContext ? context.getEnvironment() : Map.of();
            boolean tls = "ssl".equals(settings.get(Context.SECURITY_PROTOCOL))
                    || String.valueOf(settings.get(Context.PROVIDER_URL))
                            .toLowerCase(Locale.ROOT)
                            .contains("ldaps:");
            return tls && ObjectUtils.isEmpty(settings.get(Context.SECURITY_PRINCIPAL));
        } catch (NamingException unknown) {
            return false;
        }
    }

    public static void close(Context context) {
        try {
            context.close();
        } catch (NamingException | RuntimeException e) {
            LOG.debug("A context could not be closed", e);
        }
    }
}
