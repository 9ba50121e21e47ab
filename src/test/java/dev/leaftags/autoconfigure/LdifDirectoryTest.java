package dev.leaftags.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.unboundid.ldap.sdk.LDAPConnection;
import com.unboundid.ldap.sdk.SearchScope;
import dev.leaftags.client.DirectoryClient;
import dev.leaftags.directory.Entry;
import dev.leaftags.directory.Results;
import dev.leaftags.jndi.JndiDialect;
import dev.leaftags.testing.Company;
import dev.leaftags.testing.Logs;
import dev.leaftags.testing.Page;
import dev.leaftags.testing.Samba;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.assertj.AssertableApplicationContext;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.context.runner.ContextConsumer;
import org.springframework.ldap.core.ContextSource;
import org.springframework.ldap.core.LdapTemplate;

/** An LDIF file answers as a server would, or says that it cannot. */
class LdifDirectoryTest {
    private static final List<String> FILTERS = List.of(
            "(objectCategory=person)",
            "(objectCategory=user)",
            "(objectCategory=Group)",
            "(objectCategory=computer)",
            "(objectCategory=organizationalUnit)",
            "(objectCategory=domainDNS)",
            "(objectCategory=domain)",
            "(objectSid=S-1-5-32-544)",
            "(&(objectClass=user)(uSNCreated>=900))",
            "(objectCategory=cn=person, cn=schema, cn=configuration, dc=example, dc=com)",
            "(&(objectClass=user)(!(objectCategory=person)))",
            "(userAccountControl:1.2.840.113556.1.4.803:=2)",
            "(userAccountControl:1.2.840.113556.1.4.803:=514)",
            "(userAccountControl:1.2.840.113556.1.4.804:=8194)",
            "(&(objectCategory=person)(!(userAccountControl:1.2.840.113556.1.4.803:=2)))",
            "(groupType:1.2.840.113556.1.4.803:=2147483650)",
            "(memberOf:1.2.840.113556.1.4.1941:=cn=administrators,cn=builtin,dc=example,dc=com)",
            "(member:1.2.840.113556.1.4.1941:=CN=Administrator,CN=Users,DC=example,DC=com)",
            "(manager:1.2.840.113556.1.4.1941:=cn=Ada Quill,ou=people,dc=example,dc=com)");

    @TempDir
    Path folder;

    private void serve(String ldif, ContextConsumer<AssertableApplicationContext> test, String... properties)
            throws IOException {
        new ApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(LeaftagsAutoConfiguration.class))
                .withPropertyValues(
                        "leaftags.slips=fail",
                        "leaftags.jndi.ldif="
                                + Files.writeString(folder.resolve("a.ldif"), ldif)
                                        .toUri())
                .withPropertyValues(properties)
                .run(test);
    }

    private static List<String> names(DirectoryClient client, String filter) {
        return client.search(filter).attributes("cn").results().stream()
                .map(Entry::getDn)
                .sorted()
                .toList();
    }

    @Test
    @Tag("installed")
    @EnabledIf(value = "dev.leaftags.testing.Samba#canRun", disabledReason = "Samba's ports need root")
    void anExportOfActiveDirectoryAnswersAsItsServer() throws Exception {
        try (Samba samba = new Samba(Samba.adapt(Company.small()));
                LDAPConnection admin = samba.admin()) {
            String export = admin.search(Company.BASE, SearchScope.SUB, "(objectClass=*)").getSearchEntries().stream()
                    .map(entry -> entry.toLDIFString(76))
                    .collect(Collectors.joining("\n"));
            DirectoryClient server = DirectoryClient.create(samba.source());
            serve(
                    export,
                    application -> assertThat(FILTERS)
                            .allSatisfy(filter -> assertThat(names(application.getBean(DirectoryClient.class), filter))
                                    .as(filter)
                                    .isNotEmpty()
                                    .isEqualTo(names(server, filter))));
            serve(
                    export.replaceAll("(?m)^objectCategory: .*\n( .*\n)*", ""),
                    application -> assertThat(names(application.getBean(DirectoryClient.class), FILTERS.get(0)))
                            .isEqualTo(names(server, FILTERS.get(0))));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(cn:caseExactMatch:=Ada)",
                "(ou:dn:=people)",
                "(sn~=Kwill)",
                "(memberOf:1.2.840.113556.1.4.1941:=cn=team)",
                "(|(uid=ada)(anr=ada))"
            })
    void anyOtherRuleSaysThatOnlyTheFileLacksIt(String filter) throws IOException {
        serve(
                Company.small(),
                application -> assertThatThrownBy(() -> names(application.getBean(DirectoryClient.class), filter))
                        .hasMessageContaining("only the file of leaftags.jndi.ldif lacks"));
    }

    @Test
    void aMaskThatIsNoNumberIsRefusedWithoutAnException() throws IOException {
        serve(Company.small(), application -> {
            Results found = application
                    .getBean(DirectoryClient.class)
                    .search("(employeeNumber:1.2.840.113556.1.4.803:={mask})")
                    .param("mask", "two")
                    .results();
            assertThat(found).isEmpty();
            assertThat(found.getError()).contains("decimal number");
        });
    }

    @Test
    void twoSuffixesAndEntriesWithoutAClassOrAnEmptyLineAreServed() throws IOException {
        String ldif = "dn: uid=a,o=x\ncn: A\ndn: uid=b,o=y\ncn: B\n\nsearch: 2\nresult: 0 Success\n";
        serve(ldif, application -> {
            DirectoryClient client = application.getBean(DirectoryClient.class);
            assertThat(names(client, "(cn=*)")).containsExactly("uid=a,o=x", "uid=b,o=y");
            assertThat(client.lookup("uid=b,o=y").entry())
                    .get()
                    .extracting(entry -> entry.get("cn"))
                    .isEqualTo("B");
        });
        serve(
                ldif,
                application -> assertThat(names(application.getBean(DirectoryClient.class), "(objectClass=*)"))
                        .containsExactly("o=y", "uid=b,o=y"),
                "spring.ldap.base=o=y");
    }

    @Test
    void anotherNumberOfASeriesIsNoSlip() throws IOException {
        serve("dn: uid=a,o=x\nextensionAttribute1: one\n", application -> {
            JndiDialect dialect = application.getBean(JndiDialect.class);
            String template = "<p jndi:search='p' jndi:filter='uid=a' jndi:get-attribute='%s'></p>";
            assertThat(Page.page(template.formatted("extensionAttribute2"))
                            .dialect(dialect)
                            .one("p")
                            .text())
                    .isEmpty();
            assertThat(Page.page(template.formatted("extensionAtribute1"))
                            .dialect(dialect)
                            .failure())
                    .contains("did you mean extensionAttribute1?");
        });
    }

    @Test
    void itWarnsAtTheStartAndTakesNoWrites() {
        List<String> log = Logs.during(() -> assertThatCode(() -> serve(
                        Company.small(),
                        application -> {
                            LdapTemplate ldap = new LdapTemplate((ContextSource)
                                    application.getBean(LdifDirectory.class).source());
                            assertThatThrownBy(() -> ldap.unbind("uid=cy,ou=people"))
                                    .isInstanceOf(org.springframework.ldap.OperationNotSupportedException.class);
                            assertThat(names(application.getBean(DirectoryClient.class), "(uid=cy)"))
                                    .hasSize(1);
                        },
                        "spring.ldap.urls=ldap://127.0.0.1:1"))
                .doesNotThrowAnyException());
        assertThat(log)
                .singleElement()
                .asString()
                .contains("leaftags.jndi.ldif", "a.ldif", "spring.ldap.urls (ldap://127.0.0.1:1)");
    }

    @Test
    void aSidThatIsWrittenAsTextIsFoundByItsBytes() throws IOException {
        serve(
                "# record 1\ndn: CN=A,DC=x\nobjectSid: S-1-5-21-1-2-3-500\n\n# Referral\nref: ldap:///CN=Configuration,DC=x\n",
                application -> assertThat(application
                                .getBean(DirectoryClient.class)
                                .search("(objectSid={sid})")
                                .param("sid", "S-1-5-21-1-2-3-500")
                                .results())
                        .map(entry -> entry.get("objectSid"))
                        .containsExactly("S-1-5-21-1-2-3-500"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(objectCategory=domain)",
                "(objectSid=S-1-5-21-1-2-3)",
                "(objectGUID=e146732f-393b-4404-bc0a-7141ebd7d579)",
                "(uSNChanged>=900)",
                "(code<=1)"
            })
    void aWrittenValueIsMatchedAsActiveDirectoryDoes(String filter) throws IOException {
        serve(
                """
                dn: DC=x
                objectCategory: CN=Domain-DNS,CN=Schema,CN=Configuration,DC=x
                objectSid: S-1-5-21-1-2-3
                objectGUID:: L3NG4Ts5BES8CnFB69fVeQ==
                uSNChanged: 4000
                code: 07

                dn: CN=A,DC=x
                uSNChanged: 95
                """,
                application -> assertThat(names(application.getBean(DirectoryClient.class), filter))
                        .containsExactly("DC=x"));
    }

    @Test
    void anAttributeIsFoundByEachOfItsNames() throws IOException {
        serve("dn: uid=a,o=x\nsurname: Lee\nchangeType: promotion\n", application -> {
            for (String filter : List.of("(surname=Lee)", "(sn=L*)", "(&(userid=a)(changeType=promotion))")) {
                assertThat(names(application.getBean(DirectoryClient.class), filter))
                        .as(filter)
                        .containsExactly("uid=a,o=x");
            }
        });
    }
}
