package dev.leaftags.directory.connection;

import java.lang.reflect.Proxy;
import javax.naming.Context;
import javax.naming.directory.DirContext;
import org.apache.commons.pool2.KeyedObjectPool;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.ldap.core.DirContextProxy;
import org.springframework.ldap.core.support.SingleContextSource;
import org.springframework.ldap.pool2.DelegatingContext;
import org.springframework.ldap.transaction.compensating.manager.DirContextHolder;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.util.ReflectionUtils;

/** Looks under the wrappers that Spring LDAP puts around a context. */
final class SpringContexts {
    private static final Logger LOG = LoggerFactory.getLogger(SpringContexts.class);

    private SpringContexts() {}

    /** Returns the lease of a context from a Spring source. */
    static Lease lease(DirContext context, Deadline deadline) {
        Context outer = context;
        // A transaction's proxy decides by the thread whether closing gives the context back.
        boolean direct = true;
        while (!(outer instanceof DelegatingContext) && outer instanceof DirContextProxy proxy) {
            direct &= !Proxy.isProxyClass(proxy.getClass());
            outer = proxy.getTargetContext();
        }
        if (!(outer instanceof DelegatingContext pooled)) {
            return Lease.closing(context, innermost(outer), false);
        }
        boolean evictable = direct;
        return new Lease(context, innermost(pooled), Lease.Use.POOLED, broken -> {
            if (broken) {
                deadline.connecting(1, () -> Pools.drop(context, pooled, evictable));
            } else {
                Lease.close(context);
            }
        });
    }

    static Context innermost(Context context) {
        Context inner = context instanceof DelegatingContext pooled
                ? pooled.getInnermostDelegateContext()
                : context instanceof DirContextProxy proxy ? proxy.getTargetContext() : null;
        return inner == null ? context : innermost(inner);
    }

    /** Returns whether a context is that of a {@code SingleContextSource}, or of this thread's LDAP transaction. */
    static boolean isHeldOpen(Context context) {
        return Proxy.isProxyClass(context.getClass())
                && (Proxy.getInvocationHandler(context).getClass().getEnclosingClass() == SingleContextSource.class
                        || TransactionSynchronizationManager.getResourceMap().values().stream()
                                .anyMatch(DirContextHolder.class::isInstance));
    }

    /** Reads a field that Spring has no getter for; null if this version lacks it. */
    static @Nullable Object field(Object owner, String name) {
        java.lang.reflect.Field field = ReflectionUtils.findField(owner.getClass(), name);
        return field != null && field.trySetAccessible() ? ReflectionUtils.getField(field, owner) : null;
    }

    /** This class stands apart, because commons-pool2 is on the class path only where there is a pool. */
    private static final class Pools {

        /**
         * Spring evicts only after a {@code CommunicationException}, which JDK 17 does not throw for a dead
         * connection. The idle ones go too: after a restart of the server they are all dead.
         */
        @SuppressWarnings("unchecked")
        static boolean drop(Context leased, DelegatingContext context, boolean evictable) {
            Object key = field(context, "dirContextType");
            KeyedObjectPool<Object, Object> pool =
                    field(context, "keyedObjectPool") instanceof KeyedObjectPool<?, ?> found
                            ? (KeyedObjectPool<Object, Object>) found
                            : null;
            boolean evicting = evictable && key != null && pool != null;
            if (!evicting) {
                Lease.close(leased);
            }
            try {
                if (key != null && pool != null) {
                    pool.clear(key);
                }
                if (evicting && pool != null) {
                    pool.invalidateObject(key, context.getDelegateContext());
                }
            } catch (Exception e) {
                // With threads waiting, the pool connects again at once, and that may fail too.
                LOG.debug("The pool could not replace a dead connection", e);
            }
            return evicting;
        }
    }
}
