package dev.leaftags.directory.connection;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.naming.NamingException;
import org.jspecify.annotations.Nullable;
import org.springframework.ldap.core.ContextSource;
import org.springframework.ldap.core.support.AbstractContextSource;
import org.springframework.ldap.pool2.factory.PooledContextSource;

/** A Spring LDAP {@code ContextSource}, used as it is. Loaded only when Spring LDAP is on the class path. */
public record SpringSource(ContextSource source) implements Source {
    private static final String OBSERVED = "org.springframework.ldap.core.support.ObservationContextSource";

    public static @Nullable Source of(Object object) {
        return object instanceof ContextSource source ? new SpringSource(source) : null;
    }

    @Override
    public Lease open(Deadline deadline) throws NamingException {
        AbstractContextSource plain = plain();
        if (plain == null) {
            // An unknown source may read the thread's tenant, user or transaction, so it is called on this thread.
            return SpringContexts.lease(source.getReadOnlyContext(), false);
        }
        if (plain.isAnonymousReadOnly()) {
            return deadline.connect(() -> SpringContexts.lease(source.getReadOnlyContext(), true));
        }
        String principal = plain.getAuthenticationSource().getPrincipal();
        String credentials = plain.getAuthenticationSource().getCredentials();
        Source.requirePassword(principal, credentials);
        return deadline.connect(() -> SpringContexts.lease(
                hasFixedIdentity(plain) ? source.getReadOnlyContext() : source.getContext(principal, credentials),
                true));
    }

    @Override
    public @Nullable List<String> identity() {
        AbstractContextSource plain = plain();
        // The base environment can hold credentials too, and has no getter.
        if (plain == null || !(SpringContexts.field(plain, "baseEnv") instanceof Map<?, ?> base)) {
            return null;
        }
        List<String> identity = new ArrayList<>(Source.identityOf(base));
        identity.add(describe(plain));
        if (!plain.isAnonymousReadOnly()) {
            identity.add(plain.getAuthenticationSource().getPrincipal());
            identity.add(plain.getAuthenticationSource().getCredentials());
        }
        identity.replaceAll(String::valueOf);
        return identity;
    }

    @Override
    public String toString() {
        AbstractContextSource plain = plain();
        return plain == null ? "the " + source.getClass().getSimpleName() : ServerUrls.withoutUserInfo(describe(plain));
    }

    private static String describe(AbstractContextSource plain) {
        String base = plain.getBaseLdapPathAsString();
        return String.join(" ", plain.getUrls()) + (base.isEmpty() ? "" : " (" + base + ")");
    }

    private static boolean hasFixedIdentity(AbstractContextSource plain) {
        return plain.getAuthenticationSource().getClass().getEnclosingClass() == AbstractContextSource.class;
    }

    /** Returns the source that connects, under Spring's own wrappers; null unless everything on the way is known. */
    private @Nullable AbstractContextSource plain() {
        Object inner = source;
        boolean pooled = false;
        while (inner != null && inner.getClass().getName().startsWith("org.springframework.")) {
            if (inner instanceof AbstractContextSource plain) {
                // A pool hands out connections that were bound for whoever came first.
                return plain.getAuthenticationSource() == null || (pooled && !hasFixedIdentity(plain)) ? null : plain;
            } else if (inner instanceof PooledContextSource pool) {
                pooled = true;
                inner = pool.getContextSource();
            } else {
                inner = inner.getClass().getName().equals(OBSERVED)
                        ? SpringContexts.field(inner, "contextSource")
                        : null;
            }
        }
        return null;
    }
}
