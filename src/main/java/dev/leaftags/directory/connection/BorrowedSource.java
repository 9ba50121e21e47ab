package dev.leaftags.directory.connection;

import java.util.HashMap;
import java.util.Map;
import javax.naming.ConfigurationException;
import javax.naming.Context;
import javax.naming.InitialContext;
import javax.naming.NamingException;
import javax.naming.directory.DirContext;
import javax.naming.ldap.LdapContext;

/** A context that belongs to the application, which also closes it. */
record BorrowedSource(Context context) implements Source {

    @Override
    public Lease open(Deadline deadline) throws NamingException {
        if (context instanceof InitialContext
                && !(context instanceof LdapContext)
                && LdapContexts.hasLdapNames(context)
                && Identities.isStated(context.getEnvironment())) {
            // An InitialContext hides the provider's context, and with it paging. It can have neither controls nor
            // StartTLS.
            Map<String, Object> settings = new HashMap<>();
            context.getEnvironment().forEach((key, value) -> settings.put(key.toString(), value));
            return new ProviderSource(settings).open(deadline);
        }
        if (!(context instanceof DirContext) && LdapContexts.hasLdapNames(context)) {
            throw new ConfigurationException(
                    "an LDAP context that is no DirContext can only rebuild Java objects; pass a DirContext");
        }
        return Lease.shared(context, broken -> {});
    }

    @Override
    public String toString() {
        return "the given " + context.getClass().getSimpleName();
    }
}
