package dev.leaftags.directory.read;

import dev.leaftags.directory.connection.Deadline;
import dev.leaftags.directory.connection.LdapContexts;
import dev.leaftags.directory.connection.Lease;
import dev.leaftags.directory.name.AttributeIds;
import java.util.List;
import java.util.Objects;
import javax.naming.Context;
import javax.naming.Name;
import javax.naming.NamingException;
import javax.naming.directory.Attributes;
import javax.naming.directory.DirContext;
import javax.naming.directory.SearchControls;
import javax.naming.directory.SearchResult;
import javax.naming.ldap.Control;
import javax.naming.ldap.LdapContext;
import javax.naming.ldap.LdapName;
import javax.naming.ldap.PagedResultsResponseControl;
import org.jspecify.annotations.Nullable;

/** One LDAP connection for the time of an operation. It sends requests, and leaves a shared context as it was. */
final class LdapChannel {
    private final DirContext context;

    /** The context, if its settings are ours to change. Without that there is no paging. */
    private final @Nullable LdapContext own;

    private final boolean copied;
    private final LdapName base;
    private final Deadline deadline;

    LdapChannel(Lease lease, Deadline deadline) throws NamingException {
        DirContext leased = (DirContext) lease.context();
        String baseName = leased.getNameInNamespace();
        this.base = new LdapName(baseName);
        this.deadline = deadline;
        this.own = leased instanceof LdapContext ldap ? lease.use() == Lease.Use.OWN ? ldap : copy(ldap) : null;
        this.copied = own != null && lease.use() != Lease.Use.OWN;
        this.context = own != null ? own : leased;
        if (own != null) {
            Object binary = own.getEnvironment().get(LdapContexts.BINARY_ATTRIBUTES);
            own.addToEnvironment(
                    LdapContexts.BINARY_ATTRIBUTES, AttributeIds.BINARY + " " + Objects.toString(binary, ""));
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

    boolean canPage() {
        return own != null;
    }

    /** Sends one search. What was read stays in the list if this throws. */
    @SuppressWarnings("BanJNDI") // The controls never ask for objects.
    void search(Name name, String filter, SearchControls controls, @Nullable Control paging, List<SearchResult> into)
            throws NamingException {
        request(paging);
        Enumerations.drain(context.search(name, filter, controls), Integer.MAX_VALUE, into);
    }

    @SuppressWarnings("BanJNDI") // Attributes are plain values, and the name is an LdapName.
    Attributes range(String dn, String rangedId) throws NamingException {
        request(null);
        return context.getAttributes(new LdapName(dn).getSuffix(base.size()), new String[] {rangedId});
    }

    private void request(@Nullable Control control) throws NamingException {
        deadline.check();
        if (own != null) {
            own.setRequestControls(control == null ? null : new Control[] {control});
        }
    }

    /** Returns the paging control that closed the latest search, if one did. */
    @Nullable
    PagedResultsResponseControl pagingResponse() throws NamingException {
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
