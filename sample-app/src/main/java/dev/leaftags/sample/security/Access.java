package dev.leaftags.sample.security;

import dev.leaftags.directory.DirectoryException;
import dev.leaftags.directory.Entry;
import dev.leaftags.sample.ldap.Accounts;
import dev.leaftags.sample.ldap.Groups;
import dev.leaftags.sample.ldap.People;
import dev.leaftags.sample.ldap.Settings;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.Authentication;
import org.springframework.stereotype.Component;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;

/** Who may see and change what. The directory is asked in each request, so a lock or leaving a group takes effect at once. */
@Component
public class Access {
    private final People people;
    private final Accounts accounts;
    private final Groups groups;
    private final Settings settings;

    /** Who was an admin when the directory last answered. */
    private final Set<String> admins = ConcurrentHashMap.newKeySet();

    /** When this app last renamed or deleted each DN. A server may show no id by which the change would be seen. */
    private final Map<String, Instant> ended = new ConcurrentHashMap<>();

    Access(People people, Accounts accounts, Groups groups, Settings settings) {
        this.people = people;
        this.accounts = accounts;
        this.groups = groups;
        this.settings = settings;
    }

    /** Returns the entry of someone who is signed in, if their session may go on. */
    Optional<Entry> entryOf(Account account) {
        return accounts.at(account.dn(), account.standing())
                .filter(entry -> account.since().isAfter(ended.getOrDefault(account.dn(), Instant.MIN)))
                .filter(this::belongs);
    }

    /** An account that is no person, such as a built-in one, signs in only if it is an admin. */
    boolean belongs(Entry account) {
        return people.at(account.getDn()).isPresent() || isAdmin(account);
    }

    boolean mayRead(@Nullable Authentication user) {
        return !settings.signInRequired() || Account.of(user).isPresent();
    }

    /** Returns whether someone is an admin or, in an outage, was one. That is enough for a form, and not for a write. */
    public boolean seemsAdmin(@Nullable Authentication user) {
        try {
            return isAdmin(user);
        } catch (DirectoryException down) {
            return Account.of(user)
                    .filter(account -> admins.contains(account.dn()))
                    .isPresent();
        }
    }

    public boolean isAdmin(@Nullable Authentication user) {
        return Account.of(user)
                .filter(account -> {
                    boolean admin = SessionCheck.entry().filter(this::isAdmin).isPresent();
                    if (admin) {
                        admins.add(account.dn());
                    } else {
                        admins.remove(account.dn());
                    }
                    return admin;
                })
                .isPresent();
    }

    /** The answer is kept for the request, in which several parts ask. */
    private boolean isAdmin(Entry person) {
        RequestAttributes request = RequestContextHolder.currentRequestAttributes();
        String key = Access.class.getName() + person.getDn();
        if (request.getAttribute(key, RequestAttributes.SCOPE_REQUEST) instanceof Boolean known) {
            return known;
        }
        boolean admin = isInAdminGroup(person);
        request.setAttribute(key, admin, RequestAttributes.SCOPE_REQUEST);
        return admin;
    }

    private boolean isInAdminGroup(Entry person) {
        return groups.at(settings.adminGroup())
                .map(group -> groups.contains(group, person))
                .orElseGet(() ->
                        settings.adminGroup().equals(Settings.DEFAULT_ADMIN_GROUP) && groups.isDomainAdmin(person));
    }

    public void requireAdmin(Authentication user) {
        if (!isAdmin(user)) {
            throw new org.springframework.security.access.AccessDeniedException("Not an admin");
        }
    }

    public static boolean owns(Entry person) {
        return SessionCheck.entry()
                .filter(own -> own.getDn().equals(person.getDn()))
                .isPresent();
    }

    /** Ends a person's sessions, which would otherwise pass to whoever gets their DN next. */
    public void signOut(Entry person) {
        ended.put(person.getDn(), Instant.now());
    }
}
