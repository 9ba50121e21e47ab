package dev.leaftags.directory.read.ldap;

import dev.leaftags.directory.connection.Deadline;
import dev.leaftags.directory.connection.LdapContexts;
import dev.leaftags.directory.connection.Lease;
import dev.leaftags.directory.filter.FilterTemplate;
import dev.leaftags.directory.name.DirectoryName;
import dev.leaftags.directory.name.LdapNames;
import dev.leaftags.directory.read.session.Enumerations;
import dev.leaftags.directory.read.session.Query;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.naming.Context;
import javax.naming.NameNotFoundException;
import javax.naming.NamingException;
import javax.naming.NoPermissionException;
import javax.naming.OperationNotSupportedException;
import javax.naming.PartialResultException;
import javax.naming.ReferralException;
import javax.naming.directory.Attributes;
import javax.naming.directory.BasicAttributes;
import javax.naming.directory.DirContext;
import javax.naming.directory.SearchControls;
import javax.naming.directory.SearchResult;
import javax.naming.ldap.Control;
import javax.naming.ldap.LdapContext;
import javax.naming.ldap.LdapName;
import javax.naming.ldap.PagedResultsResponseControl;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * One LDAP connection for the time of an operation. Requests go through the very context that the source gave, with
 * the application's own controls. Every setting is put back before the application's code runs again.
 */
public final class LdapChannel {

    final Deadline deadline;
    private final DirContext context;
    private final Context inner;
    private final boolean copied;
    private final LdapName base;
    private final Map<?, ?> environment;
    private final boolean usedByApplication;

    /** The settings that this operation needs. */
    private final Map<String, String> changed = new HashMap<>();

    /** The context, if it takes controls. Without that there is no paging. */
    private final @Nullable LdapContext controlled;

    /** What to put back; null while the context is as the application left it. */
    private @Nullable Before before;

    private final List<Control> ownControls;

    @SuppressWarnings("ArrayRecordComponent") // JNDI tells no controls from an empty array by null.
    private record Before(Map<?, ?> environment, Control @Nullable [] controls) {}

    public LdapChannel(Lease lease, Deadline deadline) throws NamingException {
        DirContext copy = lease.use() == Lease.Use.SHARED ? copy((DirContext) lease.context()) : null;
        this.deadline = deadline;
        this.copied = copy != null;
        this.context = copy != null ? copy : (DirContext) lease.context();
        this.inner = copy != null ? copy : lease.inner();
        this.base = LdapNames.of(context.getNameInNamespace());
        this.environment = inner.getEnvironment();
        this.usedByApplication = lease.isUsedByApplication();
        this.ownControls = inner instanceof LdapContext ldap ? LdapContexts.ownControls(ldap) : List.of();
        // With "ignore" the JDK sends ManageDsaIT, which also switches off OpenLDAP's dynamic groups.
        boolean open = set(Context.REFERRAL, "throw");
        this.controlled = open && inner instanceof LdapContext ldap ? ldap : null;
    }

    /**
     * The application's other threads must not get our paging, so its own context is copied. A copy shares the
     * connection, but would skip a bind that is still due after a change of principal, so one request comes first.
     */
    @SuppressWarnings("BanJNDI") // No attribute is asked for.
    private static @Nullable DirContext copy(DirContext shared) throws NamingException {
        if (!(shared instanceof LdapContext ldap)) {
            return null;
        }
        try {
            ldap.search(new LdapName(""), FilterTemplate.EVERYTHING, Query.PROBE.controls(1))
                    .close();
        } catch (NameNotFoundException
                | NoPermissionException
                | PartialResultException
                | ReferralException boundAllTheSame) {
            LoggerFactory.getLogger(LdapChannel.class).trace("The base cannot be read", boundAllTheSame);
        }
        return share(ldap);
    }

    private static @Nullable LdapContext share(LdapContext context) throws NamingException {
        try {
            return context.newInstance(context.getRequestControls());
        } catch (UnsupportedOperationException refused) {
            return null;
        }
    }

    /** Returns another context on this connection, which keeps it open until it is closed; null if there can be none. */
    @Nullable
    LdapContext outliving() throws NamingException {
        request(null);
        return controlled == null ? null : share(controlled);
    }

    /** Returns false if the context refuses settings, as those of Spring's first pool do. */
    boolean set(String name, String value) throws NamingException {
        try {
            takeOver();
            inner.addToEnvironment(name, value);
            changed.put(name, value);
            return true;
        } catch (UnsupportedOperationException | OperationNotSupportedException refused) {
            return false;
        }
    }

    /** Has the JDK leave these attributes as bytes, besides those that the application named. */
    void keepBinary(Collection<String> names) throws NamingException {
        if (!names.isEmpty()) {
            set(
                    LdapContexts.BINARY_ATTRIBUTES,
                    String.join(" ", names) + " "
                            + Objects.toString(environment.get(LdapContexts.BINARY_ATTRIBUTES), ""));
        }
    }

    /** Returns the DN that the connection's names are relative to. */
    public LdapName base() {
        return base;
    }

    /** Returns whether a full DN lies at or below the base. */
    boolean reaches(LdapName dn) {
        return LdapNames.isWithin(dn, base);
    }

    public boolean reachesAll(List<LdapName> names) {
        return names.stream().allMatch(this::reaches);
    }

    /** Returns the settings as the application made them. */
    Map<?, ?> environment() {
        return environment;
    }

    /** Returns the URL of the replica that answered. The JDK keeps only that one in a context's settings. */
    public String url() {
        return String.valueOf(environment.get(Context.PROVIDER_URL));
    }

    /** Returns whether the application may send its own requests on this connection. */
    boolean isUsedByApplication() {
        return usedByApplication;
    }

    boolean hasOwnControls() {
        return !ownControls.isEmpty();
    }

    boolean canPage() {
        return controlled != null;
    }

    /** Sends one search below a full DN. It may throw after some results. */
    @SuppressWarnings("BanJNDI") // The controls never ask for objects.
    void search(
            LdapName dn,
            String filter,
            SearchControls controls,
            @Nullable Control control,
            Enumerations.Sink<SearchResult> into)
            throws NamingException {
        request(control);
        try {
            Enumerations.drain(context.search(dn.getSuffix(base.size()), filter, controls), Integer.MAX_VALUE, into);
        } catch (PartialResultException e) {
            // The JDK wraps any error that comes after the first row in this one.
            throw e.getRootCause() instanceof NamingException cause ? cause : e;
        }
    }

    /** Returns some attributes of one entry, which are none if the server does not show it. */
    Attributes read(LdapName dn, String... ids) throws NamingException {
        List<SearchResult> found = new ArrayList<>();
        search(
                dn,
                FilterTemplate.EVERYTHING,
                Query.all(DirectoryName.EMPTY, SearchControls.OBJECT_SCOPE, List.of(ids))
                        .controls(1),
                null,
                found::add);
        return found.isEmpty() ? new BasicAttributes(true) : found.get(0).getAttributes();
    }

    private void request(@Nullable Control control) throws NamingException {
        deadline.check();
        takeOver();
        if (controlled != null) {
            List<Control> all = new ArrayList<>(ownControls);
            if (control != null) {
                all.add(control);
            }
            controlled.setRequestControls(all.isEmpty() ? null : all.toArray(new Control[0]));
        }
    }

    /** Returns the paging control that closed the latest search, if one did. */
    @Nullable
    PagedResultsResponseControl pagingResponse() throws NamingException {
        Control[] controls = controlled == null ? null : controlled.getResponseControls();
        for (Control control : controls == null ? new Control[0] : controls) {
            if (control instanceof PagedResultsResponseControl paging) {
                return paging;
            }
        }
        return null;
    }

    /** Notes the application's settings, and puts this operation's in their place. */
    private void takeOver() throws NamingException {
        if (before == null) {
            before = new Before(
                    inner.getEnvironment(), inner instanceof LdapContext ldap ? ldap.getRequestControls() : null);
            for (Map.Entry<String, String> setting : changed.entrySet()) {
                inner.addToEnvironment(setting.getKey(), setting.getValue());
            }
        }
    }

    /** Leaves the context as the application had it, until the next request. */
    void putBack() {
        Before found = before;
        if (found == null || copied) {
            return;
        }
        before = null;
        try {
            for (String name : changed.keySet()) {
                if (found.environment.get(name) == null) {
                    inner.removeFromEnvironment(name);
                } else {
                    inner.addToEnvironment(name, found.environment.get(name));
                }
            }
            if (controlled != null) {
                controlled.setRequestControls(found.controls);
            }
        } catch (NamingException e) {
            throw new IllegalStateException("A context took a setting and will not give it back", e);
        }
    }

    void close() {
        putBack();
        if (copied) {
            Lease.close(context);
        }
    }
}
