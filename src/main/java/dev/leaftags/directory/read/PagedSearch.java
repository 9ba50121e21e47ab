package dev.leaftags.directory.read;

import dev.leaftags.directory.Row;
import dev.leaftags.directory.Rows;
import dev.leaftags.directory.name.AttributeIds;
import dev.leaftags.directory.name.DirectoryName;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import javax.naming.InvalidNameException;
import javax.naming.LimitExceededException;
import javax.naming.Name;
import javax.naming.NameNotFoundException;
import javax.naming.NamingException;
import javax.naming.OperationNotSupportedException;
import javax.naming.PartialResultException;
import javax.naming.ReferralException;
import javax.naming.directory.SearchControls;
import javax.naming.directory.SearchResult;
import javax.naming.ldap.Control;
import javax.naming.ldap.LdapName;
import javax.naming.ldap.PagedResultsControl;
import javax.naming.ldap.PagedResultsResponseControl;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Reads the rows of a search, page by page, until the server or a limit ends it. */
final class PagedSearch {
    private static final int PAGE_SIZE = 500;

    private final LdapChannel channel;
    private final int maxEntries;

    PagedSearch(LdapChannel channel, int maxEntries) {
        this.channel = channel;
        this.maxEntries = maxEntries;
    }

    LdapName base() {
        return channel.base();
    }

    /** Searches below a full DN; null if there is no such entry, or it lies outside the source's base. */
    @Nullable
    Rows search(LdapName dn, Query query) throws NamingException {
        if (!dn.startsWith(base())) {
            return null;
        }
        try {
            Name relative = dn.getSuffix(base().size());
            boolean paged = channel.canPage() && query.scope() != SearchControls.OBJECT_SCOPE;
            Rows rows = read(relative, query, paged);
            // OpenLDAP refuses a page size, or paging as such, as if a limit had been reached.
            return paged && rows.truncated && rows.list().isEmpty() ? read(relative, query, false) : rows;
        } catch (NameNotFoundException | InvalidNameException noSuchEntry) {
            return null;
        }
    }

    private Rows read(Name name, Query query, boolean paged) throws NamingException {
        int limit = query.limit(maxEntries);
        RowReader reader = new RowReader(base().toString(), query.attributes(), channel::range);
        List<Row> rows = new ArrayList<>();
        byte[] cookie = null;
        boolean truncated;
        do {
            List<SearchResult> page = new ArrayList<>();
            int room = limit - rows.size();
            truncated = !readPage(name, query, paged ? control(Math.min(PAGE_SIZE - 1, room) + 1, cookie) : null, page)
                    || page.size() > room;
            PagedResultsResponseControl response = paged ? channel.pagingResponse() : null;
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
    private boolean readPage(Name name, Query query, @Nullable Control paging, List<SearchResult> page)
            throws NamingException {
        try {
            channel.search(name, query.filter(), query.controls(maxEntries), paging, page);
            if (query.scope() != SearchControls.OBJECT_SCOPE && !page.isEmpty() && channel.pagingResponse() == null) {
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
    private void requireAnswer(Name name) throws NamingException {
        Query probe = Query.all(DirectoryName.EMPTY, SearchControls.OBJECT_SCOPE, List.of(AttributeIds.NONE));
        channel.search(name, probe.filter(), probe.controls(1), null, new ArrayList<>());
    }

    /** A page of size 0 frees what the server holds for the search, which matters on a pooled connection. */
    private void abandon(Name name, Query query, byte[] cookie) throws NamingException {
        try {
            readPage(name, query, control(0, cookie), new ArrayList<>());
        } catch (OperationNotSupportedException alreadyFreed) {
            LoggerFactory.getLogger(PagedSearch.class)
                    .debug("The server had already ended a paged search", alreadyFreed);
        }
    }

    private static Control control(int size, byte @Nullable [] cookie) {
        try {
            return new PagedResultsControl(size, cookie, Control.NONCRITICAL);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
