package dev.leaftags.directory;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.naming.Context;
import javax.naming.InvalidNameException;
import javax.naming.LimitExceededException;
import javax.naming.Name;
import javax.naming.NameNotFoundException;
import javax.naming.NamingException;
import javax.naming.OperationNotSupportedException;
import javax.naming.PartialResultException;
import javax.naming.ReferralException;
import javax.naming.directory.Attributes;
import javax.naming.directory.DirContext;
import javax.naming.directory.SearchControls;
import javax.naming.directory.SearchResult;
import javax.naming.ldap.Control;
import javax.naming.ldap.LdapContext;
import javax.naming.ldap.LdapName;
import javax.naming.ldap.PagedResultsControl;
import javax.naming.ldap.PagedResultsResponseControl;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Runs searches on one LDAP connection, page by page, and leaves a context that others use as it was. */
final class LdapChannel {
    static final String BINARY_ATTRIBUTES = "java.naming.ldap.attributes.binary";
    private static final int PAGE_SIZE = 500;

    private final DirContext context;

    /** The context, if its settings are ours to change. Without that there is no paging. */
    private final @Nullable LdapContext own;

    private final boolean copied;
    private final LdapName base;
    private final int maxEntries;
    private final Deadline deadline;

    LdapChannel(Lease lease, int maxEntries, Deadline deadline) throws NamingException {
        DirContext leased = (DirContext) lease.context();
        String baseName = leased.getNameInNamespace();
        this.base = new LdapName(baseName);
        this.maxEntries = maxEntries;
        this.deadline = deadline;
        this.own = leased instanceof LdapContext ldap ? lease.use() == Lease.Use.OWN ? ldap : copy(ldap) : null;
        this.copied = own != null && lease.use() != Lease.Use.OWN;
        this.context = own != null ? own : leased;
        if (own != null) {
            Object binary = own.getEnvironment().get(BINARY_ATTRIBUTES);
            own.addToEnvironment(BINARY_ATTRIBUTES, AttributeIds.BINARY + " " + Objects.toString(binary, ""));
            own.addToEnvironment(Context.REFERRAL, "ignore");
        }
    }

    /** A new instance shares the connection and has settings of its own. */
    private static @Nullable LdapContext copy(LdapContext shared) throws NamingException {
        try {
            return shared.newInstance(null);
        } catch (UnsupportedOperationException refused) {
            return null;
        }
    }

    /** Returns the DN that the connection's names are relative to. */
    LdapName base() {
        return base;
    }

    /** Searches below a full DN; null if there is no such entry, or it lies outside the source's base. */
    @Nullable
    Rows search(LdapName dn, Query query) throws NamingException {
        if (!dn.startsWith(base)) {
            return null;
        }
        try {
            Name relative = dn.getSuffix(base.size());
            boolean paged = own != null && query.scope() != SearchControls.OBJECT_SCOPE;
            Rows rows = read(relative, query, paged);
            // OpenLDAP refuses a page size, or paging as such, as if a limit had been reached.
            return paged && rows.truncated && rows.list().isEmpty() ? read(relative, query, false) : rows;
        } catch (NameNotFoundException | InvalidNameException noSuchEntry) {
            return null;
        }
    }

    private Rows read(Name name, Query query, boolean paged) throws NamingException {
        int limit = query.limit(maxEntries);
        RowReader reader = new RowReader(base.toString(), query.attributes(), this::range);
        List<Row> rows = new ArrayList<>();
        byte[] cookie = null;
        boolean truncated;
        do {
            List<SearchResult> page = new ArrayList<>();
            int room = limit - rows.size();
            truncated = !readPage(name, query, paged ? control(Math.min(PAGE_SIZE - 1, room) + 1, cookie) : null, page)
                    || page.size() > room;
            PagedResultsResponseControl response = paged ? pagingResponse() : null;
            cookie = response == null ? null : response.getCookie();
            for (SearchResult result : page.subList(0, Math.min(room, page.size()))) {
                rows.add(reader.read(result.getNameInNamespace(), result.getAttributes()));
            }
        } while (cookie != null && !truncated);
        if (cookie != null && rows.size() == limit) {
            abandon(name, query, cookie);
        }
        return new Rows(rows, truncated);
    }

    /** Returns false if one of the server's limits ended the search. */
    @SuppressWarnings("BanJNDI") // The controls never ask for objects.
    private boolean readPage(Name name, Query query, @Nullable Control paging, List<SearchResult> page)
            throws NamingException {
        request(paging);
        try {
            Enumerations.drain(
                    context.search(name, query.filter(), query.controls(maxEntries)), Integer.MAX_VALUE, page);
            if (query.scope() != SearchControls.OBJECT_SCOPE && !page.isEmpty() && pagingResponse() == null) {
                requireAnswer(name);
            }
            return true;
        } catch (LimitExceededException cut) {
            return false;
        } catch (PartialResultException | ReferralException elsewhere) {
            // It comes after the page's rows, and the cookie is still there.
            return true;
        }
    }

    /**
     * A connection that drops between two rows can make a search seem to end. Its closing control would prove
     * otherwise; without one, the connection must show that it still answers.
     */
    @SuppressWarnings("BanJNDI") // The controls never ask for objects.
    private void requireAnswer(Name name) throws NamingException {
        request(null);
        Query probe = Query.all(DirectoryName.EMPTY, SearchControls.OBJECT_SCOPE, List.of(AttributeIds.NONE));
        Enumerations.drain(context.search(name, probe.filter(), probe.controls(1)), 1, new ArrayList<>());
    }

    /** A page of size 0 frees what the server holds for the search, which matters on a pooled connection. */
    private void abandon(Name name, Query query, byte[] cookie) throws NamingException {
        try {
            readPage(name, query, control(0, cookie), new ArrayList<>());
        } catch (OperationNotSupportedException alreadyFreed) {
            LoggerFactory.getLogger(LdapChannel.class)
                    .debug("The server had already ended a paged search", alreadyFreed);
        }
    }

    @SuppressWarnings("BanJNDI") // Attributes are plain values, and the name is an LdapName.
    private Attributes range(String dn, String rangedId) throws NamingException {
        request(null);
        return context.getAttributes(new LdapName(dn).getSuffix(base.size()), new String[] {rangedId});
    }

    private void request(@Nullable Control control) throws NamingException {
        deadline.check();
        if (own != null) {
            own.setRequestControls(control == null ? null : new Control[] {control});
        }
    }

    private static Control control(int size, byte @Nullable [] cookie) {
        try {
            return new PagedResultsControl(size, cookie, Control.NONCRITICAL);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private @Nullable PagedResultsResponseControl pagingResponse() throws NamingException {
        Control[] controls = own == null ? null : own.getResponseControls();
        for (Control control : controls == null ? new Control[0] : controls) {
            if (control instanceof PagedResultsResponseControl paging) {
                return paging;
            }
        }
        return null;
    }

    void close() {
        if (copied) {
            Lease.close(context);
        }
    }
}
