package dev.leaftags.jndi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.testing.Company;
import dev.leaftags.testing.LdapServer;
import dev.leaftags.testing.Page;
import dev.leaftags.testing.Slapd;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.ldap.core.ContextSource;
import org.springframework.ldap.core.support.DefaultTlsDirContextAuthenticationStrategy;
import org.springframework.ldap.core.support.LdapContextSource;

@Tag("installed")
class OpenLdapTest extends DirectoryCases {
    private static final String COUNT =
            "<p jndi:results='r' jndi:name='ou=staff' jndi:filter='uid=*' th:text='|${r.total} ${r.truncated}|'></p>";
    private static final String BO = "uid=bo,ou=people," + Company.BASE;

    /** Anonymous users may page past the limit of 500, Ada has the default, and Bo may not page at all. */
    @Override
    LdapServer start(String ldif) throws Exception {
        return new Slapd(ldif, """
                limits anonymous size.prtotal=unlimited
                limits dn.exact="%s" size.prtotal=disabled
                access to attrs=telephoneNumber by ssf=128 users read by * none
                access to * by * read""".formatted(BO), true);
    }

    @Test
    void theDefaultHardLimitIsFlagged() {
        assertThat(server.page(COUNT)
                        .dialect(new JndiDialect(
                                LdapServer.source(server.url(), LdapServer.as(Company.ADA, Company.PASSWORD))))
                        .texts("p"))
                .containsExactly("500 true");
    }

    @Test
    void aServerThatRefusesPagingStillGivesWhatItCan() {
        assertThat(server.page(COUNT)
                        .dialect(new JndiDialect(LdapServer.source(server.url(), LdapServer.as(BO, "other-secret"))))
                        .texts("p"))
                .containsExactly("500 true");
    }

    @Test
    void aBatchFindsEntriesWhoseRdnCannotBeSearched() throws Exception {
        try (Slapd strict = new Slapd(Company.small(), "access to attrs=uid by * none\naccess to * by * read", false)) {
            assertThat(strict.page(
                                    "<p jndi:lookup='g' jndi:name='cn=team,ou=groups' jndi:follow='m : member' jndi:get-attribute='sn'></p>")
                            .texts("p"))
                    .containsExactly("Zane", "Band", "Quill");
        }
    }

    /** The server shows telephone numbers only to a bound user on an encrypted connection. */
    @Test
    void ldapsAndStartTlsCarryTheSearch() throws Exception {
        Slapd slapd = (Slapd) server;
        String phone = "<p jndi:search='p' jndi:filter='uid=s1' jndi:get-attribute='telephoneNumber'></p>";
        Consumer<LdapContextSource> ada = LdapServer.as(Company.ADA, Company.PASSWORD);
        DefaultTlsDirContextAuthenticationStrategy tls = new DefaultTlsDirContextAuthenticationStrategy();
        tls.setSslSocketFactory(slapd.trust().getSocketFactory());
        ContextSource startTls =
                LdapServer.source(server.url(), ada.andThen(source -> source.setAuthenticationStrategy(tls)));
        Function<ContextSource, Page> on = source -> Page.page(phone + phone).dialect(new JndiDialect(source));

        assertThat(on.apply(LdapServer.source(server.url(), ada)).texts("p")).containsOnly("");
        assertThat(on.apply(startTls).texts("p")).containsExactly("+1 555 1", "+1 555 1");
        assertThat(on.apply(LdapServer.pool(startTls, 1)).texts("p")).containsExactly("+1 555 1", "+1 555 1");
        assertThat(on.apply(LdapServer.source(slapd.tlsUrl(), ada)).failure())
                .as("with an untrusted certificate")
                .contains("failed");
        SSLContext before = SSLContext.getDefault();
        SSLContext.setDefault(slapd.trust());
        try {
            assertThat(on.apply(LdapServer.source(slapd.tlsUrl(), ada)).texts("p"))
                    .containsExactly("+1 555 1", "+1 555 1");
        } finally {
            SSLContext.setDefault(before);
        }
    }
}
