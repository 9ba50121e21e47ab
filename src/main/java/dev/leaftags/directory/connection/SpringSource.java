package dev.leaftags.directory.connection;

import java.util.List;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import javax.naming.NamingException;
import javax.naming.directory.DirContext;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.ldap.core.ContextSource;
import org.springframework.util.ClassUtils;

/** A Spring LDAP {@code ContextSource}, called as {@code LdapTemplate} calls it. Loaded only with Spring LDAP. */
record SpringSource(ContextSource source, @Nullable StockSource stock) implements Source {

    static @Nullable Source of(Object object) {
        return object instanceof ContextSource source ? new SpringSource(source, StockSource.under(source)) : null;
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // Nobody waits for a broken connection to close.
    public Lease open(Deadline deadline) throws NamingException {
        if (stock == null) {
            return connect(1, source::getReadOnlyContext, deadline);
        }
        List<String> login = stock.login();
        if (!login.isEmpty() && stock.bindsByPassword()) {
            Source.requirePassword(login.get(0), login.get(1));
        }
        List<String> urls = List.of(stock.source().getUrls());
        if (!stock.pooled()) {
            ServerUrls.resolve(urls, deadline);
        }
        if (login.isEmpty() && urls.size() > 1) {
            try {
                return SpringContexts.lease(deadline.binding(urls.size(), source::getReadOnlyContext), deadline);
            } catch (RuntimeException e) {
                // A server may let anyone read, and still refuse an anonymous bind.
                deadline.check();
                LoggerFactory.getLogger(SpringSource.class).debug("No replica took an anonymous bind", e);
            }
        }
        if (!stock.startsTls()) {
            return connect(urls.size(), source::getReadOnlyContext, deadline);
        }
        // Nothing can end a silent StartTLS handshake or shutdown. This source reads nothing of the thread but its
        // login.
        Supplier<DirContext> opening =
                stock.pooled() ? source::getReadOnlyContext : () -> source.getContext(login.get(0), login.get(1));
        Lease lease = BackgroundThreads.await(
                deadline.remaining(),
                () -> connect(urls.size(), opening, deadline),
                late -> late.release().accept(false));
        return new Lease(lease.context(), lease.inner(), lease.use(), broken -> {
            if (broken) {
                BackgroundThreads.start(Executors.callable(() -> lease.release().accept(true)), late -> {});
            } else {
                lease.release().accept(false);
            }
        });
    }

    private static Lease connect(int replicas, Supplier<DirContext> opening, Deadline deadline) {
        return SpringContexts.lease(deadline.connecting(replicas, opening), deadline);
    }

    @Override
    public @Nullable List<String> identity() {
        return stock == null ? null : stock.identity();
    }

    @Override
    public @Nullable Location location() {
        return stock == null ? null : stock.location();
    }

    @Override
    public boolean bindsByItsSettings() {
        return stock != null && stock.bindsAsItConnects();
    }

    @Override
    public String toString() {
        return stock == null
                ? "the " + ClassUtils.getUserClass(source).getSimpleName()
                : ServerUrls.withoutUserInfo(stock.describe());
    }

    @Override
    public @Nullable String server() {
        return stock == null ? null : stock.describe();
    }
}
