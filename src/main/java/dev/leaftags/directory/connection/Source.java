package dev.leaftags.directory.connection;

import java.util.List;
import javax.naming.AuthenticationException;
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

    /** Returns a text that tells its server from others; null if only a context can tell. */
    default @Nullable String server() {
        return null;
    }

    /** Returns its servers and its base; null if only a context can tell. */
    default @Nullable Location location() {
        return null;
    }

    /** Returns whether it binds as it connects, so that its settings are safe for a second connection. */
    default boolean bindsByItsSettings() {
        return false;
    }

    /** Refuses what LDAP calls an unauthenticated bind, which many servers answer with success. */
    static void requirePassword(@Nullable Object principal, @Nullable Object credentials) throws NamingException {
        if (!ObjectUtils.isEmpty(principal) && ObjectUtils.isEmpty(credentials)) {
            throw new AuthenticationException(
                    "a principal with an empty password is refused; give the password, or no principal");
        }
    }
}
