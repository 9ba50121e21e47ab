package dev.leaftags.sample.security;

import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.AuthenticatedPrincipal;
import org.springframework.security.core.Authentication;

/** Who is signed in. Only the DN, as the server spells it, says who that is; user names may repeat. */
public record Account(String dn, String name) implements AuthenticatedPrincipal, Serializable {
    public static Optional<Account> of(@Nullable Authentication user) {
        return user != null && user.getPrincipal() instanceof Account account ? Optional.of(account) : Optional.empty();
    }

    @Override
    public String getName() {
        return name;
    }
}
