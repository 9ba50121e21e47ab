package dev.leaftags.directory.read.ldap;

import dev.leaftags.directory.Row;
import dev.leaftags.directory.Rows;
import dev.leaftags.directory.name.AttributeIds;
import dev.leaftags.directory.read.session.Answer;
import dev.leaftags.directory.read.session.Enumerations;
import dev.leaftags.directory.read.session.Query;
import dev.leaftags.directory.read.session.RowReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import javax.naming.Context;
import javax.naming.LimitExceededException;
import javax.naming.NamingException;
import javax.naming.OperationNotSupportedException;
import javax.naming.PartialResultException;
import javax.naming.ReferralException;
import javax.naming.TimeLimitExceededException;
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

    /** Each refusal divides the page size by this, down to 0, which is a search without pages. */
    private static final int SHRINKING = 5;

    private final LdapChannel channel;
    private final LdapName dn;
    private final Query query;
    private final int maxEntries;
    private final PageRows copies;
    private int size;
    private int seen;
    private byte @Nullable [] cookie;
    private boolean truncated;
    private boolean timedOut;

    /** Prepares a search below a full DN, which lies at or below the source's base. */
    PagedSearch(LdapChannel channel, LdapName dn, Query query, int maxEntries, PageRows copies) {
        this.channel = channel;
        this.dn = dn;
        this.query = query;
        this.maxEntries = maxEntries;
        this.copies = copies;
        this.size = channel.canPage() && query.scope() != SearchControls.OBJECT_SCOPE ? PAGE_SIZE : 0;
    }

    /** Reads all pages. */
    Answer<Rows> read() throws NamingException {
        List<Row> rows = new ArrayList<>();
        do {
            rows.addAll(readPage());
        } while (hasMore());
        if (seen == query.limit(maxEntries)) {
            abandon();
        }
        return answer(rows);
    }

    Answer<Rows> nextPage() throws NamingException {
        return answer(readPage());
    }

    private Answer<Rows> answer(List<Row> rows) {
        return new Answer<>(new Rows(rows, truncated), null, null, timedOut);
    }

    boolean hasMore() {
        return cookie != null && !truncated;
    }

    private List<Row> readPage() throws NamingException {
        List<RowReader.Draft> page = new ArrayList<>();
        int room = query.limit(maxEntries) - seen;
        truncated = !receive(size > 0 ? control(Math.min(size - 1, room) + 1, cookie) : null, room, page)
                || page.size() > room;
        // OpenLDAP refuses a page size, or paging as such, as if a limit had been reached.
        if (size > 0 && truncated && !timedOut && seen == 0 && page.isEmpty()) {
            size /= SHRINKING;
            cookie = null;
            return readPage();
        }
        PagedResultsResponseControl response = size > 0 ? channel.pagingResponse() : null;
        cookie = response == null ? null : response.getCookie();
        seen += Math.min(room, page.size());
        return copies.finish(page);
    }

    /** Returns false if one of the server's limits ended the search. */
    private boolean receive(@Nullable Control paging, int room, List<RowReader.Draft> page) throws NamingException {
        try {
            // An entry past the limit is only counted, so that the reader learns nothing from it.
            boolean referred = send(paging, result -> page.add(page.size() < room ? copies.start(result) : () -> null));
            if (query.scope() != SearchControls.OBJECT_SCOPE && channel.pagingResponse() == null) {
                requireEnd(referred, !page.isEmpty());
            }
            return true;
        } catch (LimitExceededException cut) {
            timedOut = cut instanceof TimeLimitExceededException;
            return false;
        }
    }

    /** Returns whether continuation references came after the rows. They are skipped, and the cookie is still there. */
    private boolean send(@Nullable Control paging, Enumerations.Sink<SearchResult> into) throws NamingException {
        try {
            channel.search(dn, query.filter(), query.controls(maxEntries), paging, into);
            return false;
        } catch (PartialResultException | ReferralException elsewhere) {
            if (LdapFailures.isReferral(elsewhere)) {
                throw elsewhere;
            }
            return true;
        }
    }

    /** The closing control proves that a search ended well. Without one, that must be shown in another way. */
    private void requireEnd(boolean referred, boolean answered) throws NamingException {
        if (referred && channel.set(Context.REFERRAL, "ignore")) {
            // The JDK reports references in place of an error that came after them, unless it ignores them.
            try {
                send(null, unused -> {});
            } finally {
                channel.set(Context.REFERRAL, "throw");
            }
        }
        if (answered) {
            // A connection that drops between two rows can make a search seem to end.
            channel.read(dn, AttributeIds.NONE);
        }
    }

    /** A page of size 0 frees what the server holds for the search, which matters on a pooled connection. */
    void abandon() throws NamingException {
        try {
            if (cookie != null) {
                send(control(0, cookie), unused -> {});
            }
        } catch (OperationNotSupportedException | LimitExceededException alreadyFreed) {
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
