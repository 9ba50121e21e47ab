package dev.leaftags.directory;

import java.util.function.Consumer;
import javax.naming.Context;
import javax.naming.NamingException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A context for the time of one operation.
 *
 * @param release gives the context back; its argument says whether the connection is beyond further use
 */
record Lease(Context context, Use use, Consumer<Boolean> release) {
    private static final Logger LOG = LoggerFactory.getLogger(Lease.class);

    /** Who else uses the context. */
    enum Use {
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

    static void close(Context context) {
        try {
            context.close();
        } catch (NamingException | RuntimeException e) {
            LOG.debug("A context could not be closed", e);
        }
    }
}
