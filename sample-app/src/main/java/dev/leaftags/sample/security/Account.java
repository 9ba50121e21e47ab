package dev.leaftags.sample.security;

import dev.leaftags.sample.ldap.Standing;
import java.io.Serializable;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.AuthenticatedPrincipal;
import org.springframework.security.core.Authentication;

/** Who is signed in. Only the DN, as the server spells it, says who that is; user names may repeat. */
public record Account(String dn, String name, Standing standing, Instant since)
        implements AuthenticatedPrincipal, Serializable {
    public static Optional<Account> of(@Nullable Authentication user) {
        return user != null && user.getPrincipal() instanceof Account account ? Optional.of(account) : Optional.empty();
    }

    @Override
    public String getName() {
        return name;
    }

    /** Names the account for the log. */
    @Override
    public String toString() {
        return name + " (" + dn + ")";
    }
}
