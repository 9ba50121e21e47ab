package dev.leaftags.directory.connection;

import java.util.function.Consumer;
import javax.naming.Context;
import javax.naming.NamingException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A context for the time of one operation.
 *
 * @param context what the source gave, through which every request goes
 * @param inner the context under Spring's wrappers, which takes the settings that a pool's wrapper refuses
 * @param release gives the context back; its argument says whether the connection is beyond further use
 */
public record Lease(Context context, Context inner, Use use, Consumer<Boolean> release) {
    private static final Logger LOG = LoggerFactory.getLogger(Lease.class);

    /** Who else uses the context. */
    public enum Use {
        /** Nobody while it is leased. */
        OWN,

        /** Others, before and after, so it may have gone stale. */
        POOLED,

        /** The application, maybe at the same time. */
        SHARED
    }

    /** Returns whether the application holds the same context, as it does in a transaction. */
    public boolean isUsedByApplication() {
        return use == Use.SHARED || Sources.isHeldOpen(context);
    }

    /** Returns the lease of a context that the application may use too. Its source says what ends the lease. */
    static Lease shared(Context context, Consumer<Boolean> release) {
        return new Lease(context, Sources.innermost(context), Use.SHARED, release);
    }

    /** Returns a lease that ends by closing the context. */
    static Lease closing(Context context, Context inner, boolean pooled) {
        boolean inJndiPool = !pooled && JndiPool.holds(inner);
        return new Lease(context, inner, pooled || inJndiPool ? Use.POOLED : Use.OWN, broken -> {
            if (broken && inJndiPool) {
                JndiPool.holdBack(inner);
            }
            close(context);
        });
    }

    public static void close(Context context) {
        try {
            context.close();
        } catch (NamingException | RuntimeException e) {
            LOG.debug("A context could not be closed", e);
        }
    }
}
