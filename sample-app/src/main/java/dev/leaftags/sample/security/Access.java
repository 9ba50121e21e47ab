package dev.leaftags.sample.security;

import dev.leaftags.sample.ldap.Finder;
import java.util.Optional;
import javax.naming.ldap.LdapName;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.ldap.filter.EqualsFilter;
import org.springframework.ldap.filter.OrFilter;
import org.springframework.ldap.support.LdapUtils;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.session.SessionRegistry;
import org.springframework.security.ldap.userdetails.LdapUserDetails;
import org.springframework.stereotype.Component;

/** Who may change what. The admin group is asked each time, so leaving it takes effect at once. */
@Component
public class Access {
    private final Finder finder;
    private final String adminGroup;

    private final SessionRegistry sessions;

    Access(Finder finder, SessionRegistry sessions, @Value("${sample.admin-group}") String adminGroup) {
        this.finder = finder;
        this.sessions = sessions;
        this.adminGroup = adminGroup;
    }

    /** Returns the DN of the signed-in user. */
    public static Optional<LdapName> dnOf(@Nullable Authentication user) {
        return user != null && user.getPrincipal() instanceof LdapUserDetails details
                ? Optional.of(LdapUtils.newLdapName(details.getDn()))
                : Optional.empty();
    }

    public boolean isAdmin(@Nullable Authentication user) {
        return dnOf(user)
                .map(LdapName::toString)
                .filter(dn -> finder.matches(
                        adminGroup,
                        new OrFilter().or(new EqualsFilter("member", dn)).or(new EqualsFilter("uniqueMember", dn))))
                .isPresent();
    }

    /** Ends a person's sessions, which would otherwise pass to whoever gets their DN next. */
    public void signOut(LdapName person) {
        for (Object principal : sessions.getAllPrincipals()) {
            if (principal instanceof LdapUserDetails user
                    && LdapUtils.newLdapName(user.getDn()).equals(person)) {
                sessions.getAllSessions(principal, false).forEach(session -> session.expireNow());
            }
        }
    }

    /** A person edits their own entry, and nobody else's. */
    public static boolean owns(@Nullable Authentication user, LdapName person) {
        return dnOf(user).filter(person::equals).isPresent();
    }
}
