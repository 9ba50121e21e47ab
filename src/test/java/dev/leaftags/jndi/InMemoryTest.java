package dev.leaftags.jndi;

import com.unboundid.ldap.sdk.LDAPException;
import dev.leaftags.testing.InMemoryServer;
import dev.leaftags.testing.LdapServer;

class InMemoryTest extends DirectoryCases {

    @Override
    LdapServer start(String ldif) {
        return new InMemoryServer(ldif, config -> {
            try {
                config.setGenerateOperationalAttributes(true);
                config.setSchema(com.unboundid.ldap.sdk.schema.Schema.getDefaultStandardSchema());
            } catch (LDAPException e) {
                throw new IllegalStateException(e);
            }
        });
    }
}
