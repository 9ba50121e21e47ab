package dev.leaftags.directory.connection;

import javax.naming.Context;
import javax.naming.directory.DirContext;
import org.apache.commons.pool2.KeyedObjectPool;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.ldap.core.DirContextProxy;
import org.springframework.ldap.pool2.DelegatingContext;
import org.springframework.util.ReflectionUtils;

/** Looks under the wrappers that Spring LDAP puts around a context. */
final class SpringContexts {
    private static final Logger LOG = LoggerFactory.getLogger(SpringContexts.class);

    private SpringContexts() {}

    /**
     * Returns the lease of a context from a Spring source.
     *
     * @param known whether the source is known to make a new context unless it pools them
     */
    static Lease lease(DirContext context, boolean known) {
        Context inner = context;
        while (!(inner instanceof DelegatingContext) && inner instanceof DirContextProxy proxy) {
            inner = proxy.getTargetContext();
        }
        if (!(inner instanceof DelegatingContext pooled)) {
            return Lease.closing(context, known ? Lease.Use.OWN : Lease.Use.SHARED);
        }
        // The pool's wrapper refuses request controls and new instances. The context inside does not.
        return new Lease(pooled.getInnermostDelegateContext(), Lease.Use.POOLED, broken -> {
            if (!broken || !known || !Pools.evict(pooled)) {
                Lease.close(context);
            }
        });
    }

    /** Reads a field that Spring has no getter for; null if this version lacks it. */
    static @Nullable Object field(Object owner, String name) {
        java.lang.reflect.Field field = ReflectionUtils.findField(owner.getClass(), name);
        return field != null && field.trySetAccessible() ? ReflectionUtils.getField(field, owner) : null;
    }

    /** Apart, because commons-pool2 is on the class path only where there is a pool. */
    private static final class Pools {

        /**
         * Spring evicts only after a {@code CommunicationException}, which JDK 17 does not throw for a dead
         * connection. The idle ones go too: after a restart of the server they are all dead.
         */
        @SuppressWarnings("unchecked")
        static boolean evict(DelegatingContext context) {
            Object key = field(context, "dirContextType");
            if (key == null || !(field(context, "keyedObjectPool") instanceof KeyedObjectPool<?, ?> found)) {
                return false;
            }
            KeyedObjectPool<Object, Object> pool = (KeyedObjectPool<Object, Object>) found;
            try {
                pool.clear(key);
                pool.invalidateObject(key, context.getInnermostDelegateContext());
            } catch (Exception e) {
                // With threads waiting, the pool connects again at once, and that may fail too.
                LOG.debug("The pool could not replace a dead connection", e);
            }
            return true;
        }
    }
}
