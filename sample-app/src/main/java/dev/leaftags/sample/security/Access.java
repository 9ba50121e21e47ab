package dev.leaftags.sample.security;

import dev.leaftags.directory.DirectoryException;
import dev.leaftags.directory.Entry;
import dev.leaftags.sample.ldap.Groups;
import dev.leaftags.sample.ldap.People;
import dev.leaftags.sample.ldap.Settings;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.session.SessionInformation;
import org.springframework.security.core.session.SessionRegistry;
import org.springframework.stereotype.Component;

/** Who may see and change what. The directory is asked each time, so leaving a group takes effect at once. */
@Component
public class Access {
    private final People people;
    private final Groups groups;
    private final Settings settings;
    private final SessionRegistry sessions;
    /** Who was an admin when the directory last answered. */
    private final Set<String> admins = ConcurrentHashMap.newKeySet();

    Access(People people, Groups groups, Settings settings, SessionRegistry sessions) {
        this.people = people;
        this.groups = groups;
        this.settings = settings;
        this.sessions = sessions;
    }

    /** Returns whether someone may read. In an outage there is nothing to read but their own form. */
    boolean mayRead(@Nullable Authentication user) {
        try {
            return !settings.signInRequired()
                    || Account.of(user)
                            .flatMap(account -> people.at(account.dn()))
                            .isPresent();
        } catch (DirectoryException down) {
            return true;
        }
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
                .map(Account::dn)
                .filter(dn -> {
                    boolean admin = people.at(dn).filter(this::isAdmin).isPresent();
                    if (admin) {
                        admins.add(dn);
                    } else {
                        admins.remove(dn);
                    }
                    return admin;
                })
                .isPresent();
    }

    private boolean isAdmin(Entry person) {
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

    public static boolean owns(@Nullable Authentication user, Entry person) {
        return Account.of(user)
                .filter(account -> account.dn().equals(person.getDn()))
                .isPresent();
    }

    /** Signs the current user out, and leaves them a session in which to be told why. */
    public static void leave(HttpServletRequest request) {
        request.getSession().invalidate();
        SecurityContextHolder.clearContext();
    }

    /** Ends a person's sessions, which would otherwise pass to whoever gets their DN next. */
    public void signOut(Entry person) {
        for (Object principal : sessions.getAllPrincipals()) {
            if (principal instanceof Account account && account.dn().equals(person.getDn())) {
                sessions.getAllSessions(principal, false).forEach(SessionInformation::expireNow);
            }
        }
    }
}
