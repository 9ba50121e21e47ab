package dev.leaftags.directory.connection;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.naming.AuthenticationException;
import javax.naming.Context;
import javax.naming.NamingException;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ObjectUtils;

/** A way to get a context. Its {@code toString} describes it for messages, without credentials. */
public interface Source {

    /** Gets a context for one operation. */
    Lease open(Deadline deadline) throws NamingException;

    /** Returns the server and the credentials that {@link #open} would use now; null if only a context can tell. */
    default @Nullable List<String> identity() {
        return null;
    }

    /** Refuses what LDAP calls an unauthenticated bind, which many servers answer with success. */
    static void requirePassword(@Nullable Object principal, @Nullable Object credentials) throws NamingException {
        if (!ObjectUtils.isEmpty(principal) && ObjectUtils.isEmpty(credentials)) {
            throw new AuthenticationException(
                    "a principal with an empty password is refused; give the password, or no principal");
        }
    }

    /** Returns the identity that an environment holds. */
    static List<String> identityOf(Map<?, ?> environment) {
        return Stream.of(
                        Context.INITIAL_CONTEXT_FACTORY,
                        Context.PROVIDER_URL,
                        Context.SECURITY_AUTHENTICATION,
                        Context.SECURITY_PRINCIPAL,
                        Context.SECURITY_CREDENTIALS,
                        "java.naming.security.sasl.authorizationId",
                        "java.naming.ldap.derefAliases",
                        LdapContexts.BINARY_ATTRIBUTES)
                .map(key -> ObjectUtils.nullSafeToString(environment.get(key)))
                .toList();
    }
}
