package dev.leaftags.directory.read.attempt;

import java.util.IdentityHashMap;
import java.util.concurrent.CountDownLatch;
import javax.naming.ConfigurationException;
import javax.naming.Context;
import javax.naming.InterruptedNamingException;
import javax.naming.NamingException;
import org.jspecify.annotations.Nullable;

/** Lets our operations on one context take turns. They share its settings, and the server's one paging cookie. */
final class ContextLock implements AutoCloseable {
    private static final IdentityHashMap<Context, ContextLock> TAKEN = new IdentityHashMap<>();

    private final CountDownLatch over = new CountDownLatch(1);
    private final Context context;
    private final Thread taker = Thread.currentThread();

    private ContextLock(Context context) {
        this.context = context;
    }

    /** Waits until no other operation has the context, or the thread is interrupted. */
    static ContextLock take(Context context) throws NamingException {
        ContextLock own = new ContextLock(context);
        try {
            for (ContextLock other = own.claim(); other != null; other = own.claim()) {
                if (other.taker == own.taker) {
                    throw new ConfigurationException(
                            "a stream is still open on this one connection; end or close it first, or use a ContextSource that gives a second");
                }
                other.over.await();
            }
            return own;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedNamingException("interrupted while another thread used the context");
        }
    }

    private @Nullable ContextLock claim() {
        synchronized (TAKEN) {
            return TAKEN.putIfAbsent(context, this);
        }
    }

    @Override
    public void close() {
        synchronized (TAKEN) {
            TAKEN.remove(context, this);
        }
        over.countDown();
    }
}
