package dev.leaftags.sample.security;

import dev.leaftags.directory.DirectoryException;
import dev.leaftags.directory.Entry;
import dev.leaftags.sample.Audit;
import dev.leaftags.sample.ldap.Accounts;
import dev.leaftags.sample.ldap.Server;
import dev.leaftags.sample.ldap.Standing;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.ldap.core.support.LdapContextSource;
import org.springframework.ldap.support.LdapUtils;
import org.springframework.security.authentication.AccountStatusException;
import org.springframework.security.authentication.AuthenticationProvider;
import org.springframework.security.authentication.AuthenticationServiceException;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.CredentialsExpiredException;
import org.springframework.security.authentication.DisabledException;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/** Finds the one account that a name means, and binds as it. No entry is ever read as a Java object. */
@Component
class SignIn implements AuthenticationProvider {
    /** Active Directory gives these reasons only for the right password. It gives a lock-out for any, so that is not told. */
    private static final Pattern REASON = Pattern.compile("data (532|773|533|701)\\b");

    private final Accounts accounts;
    private final Server server;
    private final Access access;
    private final Throttle throttle;
    private final LdapContextSource source;

    /** The password was right, and the account is neither a person nor an admin. */
    static final class Outsider extends AccountStatusException {
        private static final long serialVersionUID = 1;

        Outsider() {
            super("The account is neither a person nor an admin");
        }
    }

    /** Takes the plain source, because a pool cannot bind as another user. */
    SignIn(Accounts accounts, Server server, Access access, Throttle throttle, LdapContextSource source) {
        this.accounts = accounts;
        this.server = server;
        this.access = access;
        this.throttle = throttle;
        this.source = source;
    }

    @Override
    public Authentication authenticate(Authentication attempt) {
        ServletRequestAttributes web = (ServletRequestAttributes) RequestContextHolder.currentRequestAttributes();
        HttpServletRequest request = web.getRequest();
        String typed = attempt.getName().strip();
        try {
            List<String> meant =
                    accounts.named(typed).stream().map(Entry::getDn).toList();
            String dn = meant.size() == 1 ? meant.get(0) : null;
            if (meant.size() > 1) {
                LoggerFactory.getLogger(SignIn.class)
                        .warn("A sign-in was refused, since its name is that of {}", meant);
            }
            throttle.await(dn != null ? dn : StringUtils.truncate(typed.toLowerCase(Locale.ROOT)), request);
            Account account = bind(dn, Objects.toString(attempt.getCredentials(), ""), request);
            throttle.succeed(account.dn(), request, Objects.requireNonNull(web.getResponse()));
            Audit.log(account.toString(), "signed in from " + request.getRemoteAddr());
            return UsernamePasswordAuthenticationToken.authenticated(account, null, List.of());
        } catch (DirectoryException | org.springframework.ldap.NamingException e) {
            throw explain(e);
        }
    }

    private Account bind(@Nullable String dn, String password, HttpServletRequest request) {
        try {
            // A server takes an empty password for an anonymous bind, which succeeds.
            if (dn == null || password.isEmpty()) {
                throw new BadCredentialsException("No single account");
            }
            // A right password clears the failures that a policy has noted, which is a change of the entry.
            accounts.changing(dn, () -> LdapUtils.closeContext(source.getContext(dn, password)));
            Entry entry = accounts.at(dn).orElseThrow(Outsider::new);
            if (Standing.isClosed(entry)) {
                throw new DisabledException("The account is closed");
            }
            if (!access.belongs(entry)) {
                throw new Outsider();
            }
            return new Account(
                    dn,
                    Objects.toString(
                            entry.get(server.mapping().of("login")),
                            server.mapping().nameOf(entry)),
                    Standing.of(entry),
                    Instant.now());
        } catch (RuntimeException e) {
            // A name that is nobody's may be a password in the wrong field.
            Audit.log(
                    Objects.toString(dn, "An unknown name"),
                    "failed to sign in from " + request.getRemoteAddr() + ": " + e.getMessage());
            throw e;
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
