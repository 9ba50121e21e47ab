package dev.leaftags.directory.read.cache;

import dev.leaftags.directory.connection.BackgroundThreads;
import dev.leaftags.directory.connection.Deadline;
import dev.leaftags.directory.connection.Lease;
import dev.leaftags.directory.filter.FilterTemplate;
import dev.leaftags.directory.name.AttributeIds;
import dev.leaftags.directory.name.LdapNames;
import dev.leaftags.directory.read.ldap.LdapSession;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import javax.naming.Context;
import javax.naming.NamingException;
import javax.naming.directory.SearchControls;
import javax.naming.event.EventDirContext;
import javax.naming.event.NamespaceChangeListener;
import javax.naming.event.NamingEvent;
import javax.naming.event.NamingExceptionEvent;
import javax.naming.event.ObjectChangeListener;
import javax.naming.ldap.LdapContext;
import javax.naming.ldap.LdapName;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Counts a directory's changes by JNDI's naming events, on a server that has persistent search. */
final class ChangeListener implements NamespaceChangeListener, ObjectChangeListener {
    private static final Duration LONGEST_START = Duration.ofSeconds(1);

    /** A new listener has new stamps, so whatever happened without one makes every row stale. */
    private final String name = UUID.randomUUID().toString();

    private final AtomicLong changes = new AtomicLong();
    private final LdapContext context;
    private final String server;
    private final long listensAt;
    private volatile boolean lost;

    private ChangeListener(LdapContext context, String server, Duration start) {
        this.server = server;
        this.context = context;
        this.listensAt = System.nanoTime() + start.toNanos();
    }

    /** Listens to whole suffixes, since a move out of a branch is no event there. Returns null if this source cannot. */
    static @Nullable ChangeListener start(LdapSession session, Duration interval) throws NamingException {
        List<LdapName> suffixes = session.server.suffixes();
        LdapContext context = suffixes.isEmpty() ? null : session.server.forListening(suffixes);
        if (context == null) {
            return null;
        }
        ChangeListener listener = new ChangeListener(
                context, session.channel.url(), interval.compareTo(LONGEST_START) < 0 ? interval : LONGEST_START);
        try {
            if (context instanceof EventDirContext events) {
                // In a batch, events would wait for each other.
                context.addToEnvironment(Context.BATCHSIZE, "1");
                // Unlike the shorter overloads, this one can say that no object is to be rebuilt.
                SearchControls noObjects = new SearchControls(
                        SearchControls.SUBTREE_SCOPE, 0, 0, new String[] {AttributeIds.NONE}, false, false);
                int base = LdapNames.of(context.getNameInNamespace()).size();
                for (LdapName suffix : suffixes) {
                    events.addNamingListener(suffix.getSuffix(base), FilterTemplate.EVERYTHING, noObjects, listener);
                }
                return listener;
            }
        } catch (NamingException | RuntimeException e) {
            listener.close();
            throw e;
        }
        listener.close();
        return null;
    }

    /** JNDI starts the search on a thread of its own, so rows from the first moment may precede it. */
    Signal signal() {
        return new Signal(
                Signal.Kind.EVENTS,
                server,
                name + (System.nanoTime() - listensAt < 0 ? " starting " : " ") + changes.get(),
                List.of());
    }

    /** A connection can go silent without any event, so it must show that it still answers. */
    @SuppressWarnings("BanJNDI") // No attribute is asked for.
    boolean isAlive(Deadline deadline) {
        try {
            return !lost
                    && BackgroundThreads.await(
                                    deadline.timeForOptionalWork(),
                                    () -> context.getAttributes("", new String[] {AttributeIds.NONE}),
                                    late -> {})
                            != null
                    && !lost;
        } catch (NamingException e) {
            return false;
        }
    }

    @Override
    public void objectAdded(NamingEvent event) {
        changes.incrementAndGet();
    }

    @Override
    public void objectRemoved(NamingEvent event) {
        changes.incrementAndGet();
    }

    @Override
    public void objectRenamed(NamingEvent event) {
        changes.incrementAndGet();
    }

    @Override
    public void objectChanged(NamingEvent event) {
        changes.incrementAndGet();
    }

    @Override
    public void namingExceptionThrown(NamingExceptionEvent event) {
        LoggerFactory.getLogger(ChangeListener.class).debug("Listening for changes has ended", event.getException());
        lost = true;
        changes.incrementAndGet();
    }

    void close() {
        Lease.close(context);
    }
}
