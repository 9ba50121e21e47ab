package dev.leaftags.jndi;

import static org.assertj.core.api.Assertions.assertThat;

import com.unboundid.ldap.sdk.LDAPConnection;
import com.unboundid.ldap.sdk.RDN;
import dev.leaftags.client.DirectoryClient;
import dev.leaftags.testing.Company;
import dev.leaftags.testing.LdapServer;
import dev.leaftags.testing.Page;
import dev.leaftags.testing.Samba;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("installed")
@org.junit.jupiter.api.condition.EnabledIf(
        value = "dev.leaftags.testing.Samba#canRun",
        disabledReason = "Samba's ports need root")
class SambaTest extends ServerCases {
    private static final List<String> ODD_NAMES = List.of(
            "A+B",
            "#hash",
            "quo\"te",
            "semi;colon",
            "back\\slash",
            "star*",
            "lt<gt>",
            "İpek Işık",
            "Straße",
            "Doe, Jane");

    @Override
    LdapServer start(String ldif) throws Exception {
        List<String> odd = ODD_NAMES.stream()
                .map(name -> new RDN("cn", name).toMinimallyEncodedString() + ",ou=groups," + Company.BASE)
                .toList();
        com.unboundid.ldap.sdk.Entry group =
                new com.unboundid.ldap.sdk.Entry("dn: cn=odd,ou=groups," + Company.BASE, "objectClass: group");
        group.addAttribute("member", odd);
        String members = odd.stream()
                .map(dn -> new com.unboundid.ldap.sdk.Entry(
                                dn, new com.unboundid.ldap.sdk.Attribute("objectClass", "group"))
                        .toLDIFString())
                .collect(Collectors.joining("\n"));
        return new Samba(Samba.adapt(ldif) + members + "\n" + group.toLDIFString() + """

            dn: cn=PC9,cn=Computers,dc=example,dc=com
            objectClass: computer
            sAMAccountName: PC9$
            accountExpires: 133197449897147110
            msNPAllowDialin: TRUE
            msTPM-OwnerInformation: invented-hash
            netbootGUID:: 4OHi4+Tl5ufo6err7O3u7w==
            msPKIDPAPIMasterKeys: B:8:DEADBEEF:CN=Computers,DC=example,DC=com
            """);
    }

    @Test
    void binaryAttributesAreWholeAndSecretOnesWithheld() {
        Page page = server.page(
                "<p jndi:lookup='c' jndi:name='cn=PC9,cn=Computers' jndi:for-each-attribute='a' th:text='|${a.id} ${a.values[0]}|'></p>");
        assertThat(page.texts("p"))
                .contains("netbootGUID e3e2e1e0-e5e4-e7e6-e8e9-eaebecedeeef")
                .noneMatch(line -> line.matches("ms(TPM|PKI).*|.*\uFFFD.*"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "objectGUID=${c.objectGUID}",
                "objectSid=${c.objectSid}",
                "netbootGUID=${c.netbootGUID}",
                "objectGUID=${'{' + c.objectGUID.toUpperCase() + '}'}",
                "msNPAllowDialin={on}",
                "&(accountExpires>=${c.instant('accountExpires')})(accountExpires<={day})"
            })
    void aValueAsItIsShownFindsItsEntry(String filter) {
        Page page = server.page("<div jndi:lookup='c' jndi:name='cn=PC9,cn=Computers'><p jndi:search='p' jndi:filter=\""
                + filter + "\" jndi:get-attribute='cn'></p></div>");
        assertThat(page.param("on", "true").param("day", "2023-02-03").texts("p"))
                .containsExactly("PC9");
    }

    @Test
    void theServersSchemaKnowsAttributesByTheirNumbers() {
        assertThat(server.page(
                                "<p jndi:lookup='c' jndi:name='cn=PC9,cn=Computers' th:text=\"${c['1.2.840.113556.1.4.221']}\"></p>")
                        .texts("p"))
                .containsExactly("PC9$");
    }

    @Test
    void everyOddNameIsFollowed() {
        assertThat(server.page(
                                "<p jndi:lookup='g' jndi:name='cn=odd,ou=groups' jndi:follow='m : member' jndi:get-attribute='cn'></p>")
                        .texts("p"))
                .containsExactlyInAnyOrderElementsOf(ODD_NAMES);
    }

    @Test
    void theManualsRecipeListsPeopleAndNoComputers() throws IOException {
        Matcher filter = Pattern.compile("jndi:filter=\"([^\"]*sAMAccountName[^\"]*)\"")
                .matcher(Files.readString(Path.of("docs/recipes.md")));
        assertThat(filter.find()).isTrue();
        Page page = server.page("<p jndi:search='u' jndi:filter='" + filter.group(1)
                + "' jndi:attributes='sAMAccountName' jndi:get-attribute='sAMAccountName'></p>");
        assertThat(page.texts("p")).contains("Administrator").doesNotContain("PC9$", "DC$");
    }

    @Test
    void aWatchedCacheFollowsByTheUpdateNumber() throws Exception {
        try (LDAPConnection admin = ((Samba) server).admin();
                WatchCheck check = new WatchCheck(server.source(), admin)) {
            check.addChangeAndDeleteShow();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"primaryGroupToken", "objectSid"})
    void aPrimaryGroupIsFollowed(String by) {
        String template =
                "<p jndi:lookup='u' jndi:name='cn=Administrator,cn=Users' jndi:attributes='%s' jndi:follow='g : primaryGroupID' jndi:by='%s' jndi:get-attribute='cn'></p>";
        assertThat(server.page(template.formatted("primaryGroupID,objectSid", by))
                        .texts("p"))
                .containsExactly("Domain Users");
        assertThat(server.page(template.formatted("primaryGroupID", by)).failure())
                .contains("objectSid, which was not read");
    }

    record Computer(
            UUID netbootGUID,
            Instant accountExpires,
            Instant lastLogon,
            Instant whenCreated,
            boolean msNPAllowDialin,
            String objectSid,
            int primaryGroupID) {}

    @Test
    void valuesAreConvertedByTheirSyntax() {
        assertThat(DirectoryClient.create(server.source()).search("(cn=PC9)").list(Computer.class))
                .singleElement()
                .satisfies(computer -> {
                    assertThat(computer.netbootGUID()).hasToString("e3e2e1e0-e5e4-e7e6-e8e9-eaebecedeeef");
                    assertThat(computer.accountExpires()).hasToString("2023-02-01T17:09:49.714711Z");
                    assertThat(computer.lastLogon()).isNull();
                    assertThat(computer.whenCreated()).isBetween(Instant.now().minusSeconds(3_600), Instant.now());
                    assertThat(computer.msNPAllowDialin()).isTrue();
                    assertThat(computer.objectSid()).startsWith("S-1-5-21-");
                });
    }
}
