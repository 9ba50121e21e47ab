package dev.leaftags.sample.embedded;

import com.unboundid.ldap.listener.interceptor.InMemoryInterceptedAddRequest;
import com.unboundid.ldap.listener.interceptor.InMemoryInterceptedSearchEntry;
import com.unboundid.ldap.listener.interceptor.InMemoryOperationInterceptor;
import com.unboundid.ldap.sdk.AddRequest;
import com.unboundid.ldap.sdk.Entry;
import java.util.Objects;
import java.util.UUID;

/** Gives each entry an {@code entryUUID}, and shows that only to a search that names it, as a real server does. */
final class GeneratedIds extends InMemoryOperationInterceptor {
    private static final String ID = "entryUUID";

    /** An id that starts so is ours, and not the file's. */
    private static final String MARK = "00000000";

    static Entry addedTo(Entry entry) {
        Entry marked = entry.duplicate();
        if (!marked.hasAttribute(ID)) {
            marked.addAttribute(ID, MARK + UUID.randomUUID().toString().substring(MARK.length()));
        }
        return marked;
    }

    @Override
    public void processAddRequest(InMemoryInterceptedAddRequest add) {
        add.setRequest(new AddRequest(addedTo(add.getRequest().toEntry())));
    }

    @Override
    public void processSearchEntry(InMemoryInterceptedSearchEntry found) {
        if (Objects.toString(found.getSearchEntry().getAttributeValue(ID), "").startsWith(MARK)
                && !found.getRequest().getAttributeList().contains(ID)) {
            Entry shown = found.getSearchEntry().duplicate();
            shown.removeAttribute(ID);
            found.setSearchEntry(shown);
        }
    }
}
