package dev.leaftags.sample.security;

import dev.leaftags.directory.DirectoryException;
import dev.leaftags.directory.Entry;
import dev.leaftags.sample.ldap.People;
import dev.leaftags.sample.ldap.Server;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slf4j.LoggerFactory;
import org.springframework.ldap.core.support.LdapContextSource;
import org.springframework.ldap.support.LdapUtils;
import org.springframework.security.authentication.AuthenticationProvider;
import org.springframework.security.authentication.AuthenticationServiceException;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.CredentialsExpiredException;
import org.springframework.security.authentication.DisabledException;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.stereotype.Component;

/** Finds the one account that a name means, and binds as it. No entry is ever read as a Java object. */
@Component
class SignIn implements AuthenticationProvider {
    /** Active Directory gives these reasons only for the right password. It gives a lock-out for any, so that is not told. */
    private static final Pattern REASON = Pattern.compile("data (532|773|533|701)\\b");

    private final People people;
    private final Server server;
    private final LdapContextSource source;

    /** Takes the plain source, because a pool cannot bind as another user. */
    SignIn(People people, Server server, LdapContextSource source) {
        this.people = people;
        this.server = server;
        this.source = source;
    }

    @Override
    public Authentication authenticate(Authentication request) {
        String password = Objects.toString(request.getCredentials(), "");
        try {
            List<Entry> accounts = people.accounts(request.getName().strip());
            if (accounts.size() > 1) {
                LoggerFactory.getLogger(SignIn.class)
                        .warn(
                                "A sign-in was refused, since its name is that of {}",
                                accounts.stream().map(Entry::getDn).toList());
            }
            // A server takes an empty password for an anonymous bind, which succeeds.
            if (accounts.size() != 1 || password.isEmpty()) {
                throw new BadCredentialsException("No single account");
            }
            LdapUtils.closeContext(source.getContext(accounts.get(0).getDn(), password));
            Entry person =
                    people.at(accounts.get(0).getDn()).orElseThrow(() -> new BadCredentialsException("No person"));
            String name = Objects.toString(
                    person.get(server.mapping().of("login")), server.mapping().nameOf(person));
            return UsernamePasswordAuthenticationToken.authenticated(
                    new Account(person.getDn(), name), null, List.of());
        } catch (DirectoryException | org.springframework.ldap.NamingException e) {
            throw explain(e);
        }
    }

    private static org.springframework.security.core.AuthenticationException explain(RuntimeException failure) {
        Matcher reason = REASON.matcher(String.valueOf(failure.getMessage()));
        if (Server.isOutage(failure)) {
            return new AuthenticationServiceException("The directory is not answering", failure);
        } else if (!reason.find()) {
            return new BadCredentialsException("The bind was refused", failure);
        }
        return reason.group(1).matches("532|773")
                ? new CredentialsExpiredException("The password has expired")
                : new DisabledException("The account is disabled");
    }

    @Override
    public boolean supports(Class<?> request) {
        return UsernamePasswordAuthenticationToken.class.isAssignableFrom(request);
    }
}
