package dev.leaftags.directory.connection;

import dev.leaftags.directory.name.LdapNames;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.naming.ldap.LdapName;
import org.jspecify.annotations.Nullable;
import org.springframework.ldap.core.AuthenticationSource;
import org.springframework.ldap.core.ContextSource;
import org.springframework.ldap.core.support.AbstractContextSource;
import org.springframework.ldap.core.support.AbstractTlsDirContextAuthenticationStrategy;
import org.springframework.ldap.core.support.DefaultTlsDirContextAuthenticationStrategy;
import org.springframework.ldap.core.support.SimpleDirContextAuthenticationStrategy;
import org.springframework.ldap.pool2.factory.PooledContextSource;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;

/**
 * A source that is made of Spring's own classes alone, so that its settings tell what it will do. Any other may read
 * the thread's user, tenant or transaction, and is known only by the context that it gives.
 *
 * @param strategy how it binds
 */
record StockSource(AbstractContextSource source, @Nullable ContextSource pool, Object strategy, Map<?, ?> environment) {
    private static final String OBSERVED = "org.springframework.ldap.core.support.ObservationContextSource";

    /** Returns the source that connects, under Spring's own wrappers; null unless everything on the way is stock. */
    static @Nullable StockSource under(ContextSource outer) {
        Object inner = outer;
        ContextSource outermostPool = null;
        while (inner != null && isStock(inner) && !(inner instanceof AbstractContextSource)) {
            if (outermostPool == null && inner instanceof PooledContextSource pool) {
                outermostPool = pool;
            }
            inner = inner instanceof PooledContextSource pool
                    ? pool.getContextSource()
                    : inner.getClass().getName().equals(OBSERVED) ? SpringContexts.field(inner, "contextSource") : null;
        }
        if (!(inner instanceof AbstractContextSource source)
                || !isStock(source)
                || source.getAuthenticationSource() == null) {
            return null;
        }
        Object strategy = SpringContexts.field(source, "authenticationStrategy");
        // A pool hands out connections that were bound for whoever came first.
        boolean told = outermostPool == null
                || source.getAuthenticationSource().getClass().getEnclosingClass() == AbstractContextSource.class;
        return told && strategy != null && SpringContexts.field(source, "baseEnv") instanceof Map<?, ?> environment
                ? new StockSource(source, outermostPool, strategy, environment)
                : null;
    }

    /** A scoped proxy is a generated subclass, whose name starts as Spring's do. */
    private static boolean isStock(Object object) {
        String name = object.getClass().getName();
        return name.startsWith("org.springframework.") && !name.contains(ClassUtils.CGLIB_CLASS_SEPARATOR);
    }

    boolean pooled() {
        return pool != null;
    }

    /** Returns the principal and the password of the current thread; nothing for an anonymous source. */
    List<String> login() {
        AuthenticationSource login = source.getAuthenticationSource();
        return source.isAnonymousReadOnly() ? List.of() : Arrays.asList(login.getPrincipal(), login.getCredentials());
    }

    boolean bindsByPassword() {
        return strategy instanceof SimpleDirContextAuthenticationStrategy
                || strategy instanceof DefaultTlsDirContextAuthenticationStrategy;
    }

    boolean bindsAsItConnects() {
        return source.isAnonymousReadOnly()
                || (isStock(strategy) && !(strategy instanceof AbstractTlsDirContextAuthenticationStrategy));
    }

    /** Returns whether the source starts TLS and binds by a password. A bind by a certificate may depend on the thread, and does not count. */
    boolean startsTls() {
        return !source.isAnonymousReadOnly() && strategy.getClass() == DefaultTlsDirContextAuthenticationStrategy.class;
    }

    @Nullable
    List<String> identity() {
        boolean stated = (source.isAnonymousReadOnly() || (isStock(strategy) && bindsByPassword()))
                // The mutable pool keeps whichever controls were last set.
                && (pool == null || pool.getClass() == PooledContextSource.class)
                && Identities.isStated(environment)
                && source.getContextFactory().getName().equals("com.sun.jndi.ldap.LdapCtxFactory");
        return stated
                ? Stream.of(Identities.of(environment), List.of(describe()), login())
                        .flatMap(List::stream)
                        .map(String::valueOf)
                        .toList()
                : null;
    }

    /** Returns null if the URLs have a base that cannot be read. */
    @Nullable
    Location location() {
        String urls = String.join(" ", source.getUrls());
        String inUrl = urls.replaceFirst("^[^/]*//[^/ ]*/?(\\S*).*", "$1");
        LdapName base = inUrl.isEmpty()
                ? source.getBaseLdapName()
                : LdapNames.parse(StringUtils.uriDecode(inUrl, StandardCharsets.UTF_8));
        return base == null ? null : Location.of(urls, base);
    }

    String describe() {
        String base = source.getBaseLdapPathAsString();
        return String.join(" ", source.getUrls()) + (base.isEmpty() ? "" : " (" + base + ")");
    }
}
