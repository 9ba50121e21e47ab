package dev.leaftags.directory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.leaftags.client.DirectoryClient;
import dev.leaftags.testing.Company;
import dev.leaftags.testing.InMemoryServer;
import java.net.URI;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import javax.naming.Name;
import javax.naming.ldap.LdapName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.ldap.core.LdapTemplate;
import org.springframework.ldap.odm.annotations.Attribute;
import org.springframework.ldap.odm.annotations.DnAttribute;
import org.springframework.ldap.odm.annotations.Id;
import org.springframework.ldap.odm.annotations.Transient;
import org.springframework.ldap.query.LdapQueryBuilder;
import org.springframework.ldap.support.LdapUtils;

class EntryTypeTest {
    private static final String DN = "uid=ada,o=x";

    enum Shell {
        BASH,
        ZSH
    }

    record Everything(
            LdapName dn,
            Set<String> mail,
            int uidNumber,
            long[] gidNumber,
            boolean locked,
            Optional<String> title,
            LocalDate shadowExpire,
            OffsetDateTime createTimestamp,
            Instant accountExpires,
            UUID nsUniqueId,
            Shell loginShell,
            URI labeledURI,
            List<String> memberOf,
            byte[] jpegPhoto,
            String surname) {}

    record One(
            Integer uidNumber,
            Instant gidNumber,
            Boolean locked,
            Instant whenCreated,
            Shell loginShell,
            UUID entryUUID,
            LdapName manager,
            Integer userPassword) {}

    record Needed(int uidNumber) {}

    record Nested(Everything manager) {}

    record Checked(String cn) {
        Checked {
            Objects.requireNonNull(cn, "cn is needed");
        }
    }

    static class Bean {
        private String title = "none";
        private String name;
        private List<String> mail = List.of("none");

        public void setMail(List<String> mail) {
            this.mail = mail;
        }

        public void setTitle(String title) {
            this.title = title;
        }

        public void setCn(String cn) {
            this.name = cn;
        }
    }

    @org.springframework.ldap.odm.annotations.Entry(objectClasses = "inetOrgPerson")
    public static final class Mapped {
        @Id
        private Name id;

        @Attribute(name = "cn")
        private String fullName;

        private List<String> mail;
        private Integer employeeNumber;

        @Attribute(name = "jpegPhoto", type = Attribute.Type.BINARY)
        private byte[] photo;

        @Transient
        @DnAttribute(value = "ou", index = 0)
        private String branch;

        @Transient
        private Thread unrelated;
    }

    @Test
    void eachValueTakesItsPropertysType() {
        Map<String, Object> values = new HashMap<>(Map.of(
                "MAIL",
                List.of("b", "a"),
                "uidNumber",
                "010",
                "gidNumber",
                List.of("1", "2"),
                "shadowExpire",
                "20000",
                "createTimestamp",
                "20240102030405Z",
                "accountExpires",
                "9223372036854775807",
                "nsUniqueId",
                "0a1b2c3d-11112222-33334444-55556666",
                "loginShell",
                "zsh",
                "labeledURI",
                "urn:x",
                "sn",
                "Quill"));
        values.put("jpegPhoto", new byte[] {-1, 0});
        assertThat(Entry.of(DN, values).as(Everything.class))
                .usingRecursiveComparison()
                .withEqualsForType(LdapName::equals, LdapName.class)
                .isEqualTo(new Everything(
                        LdapUtils.newLdapName(DN),
                        Set.of("a", "b"),
                        10,
                        new long[] {1, 2},
                        false,
                        Optional.empty(),
                        LocalDate.of(2024, 10, 4),
                        OffsetDateTime.parse("2024-01-02T03:04:05Z"),
                        null,
                        UUID.fromString("0a1b2c3d-1111-2222-3333-444455556666"),
                        Shell.ZSH,
                        URI.create("urn:x"),
                        List.of(),
                        new byte[] {-1, 0},
                        "Quill"));
    }

    @ParameterizedTest
    @CsvSource({
        "uidNumber, 4294967294",
        "uidNumber, 0x10",
        "uidNumber, 1.5",
        "gidNumber, 100",
        "locked, maybe",
        "whenCreated, yesterday",
        "loginShell, fish",
        "entryUUID, 1-2-3-4-5",
        "manager, nobody"
    })
    void aValueThatDoesNotFitNamesTheEntryAndTheAttribute(String attribute, String value) {
        assertThatThrownBy(() -> Entry.of(DN, Map.of(attribute, value)).as(One.class))
                .isInstanceOf(DirectoryException.class)
                .hasMessageContainingAll(DN, attribute, value);
    }

    @Test
    void aSecretIsNotQuoted() {
        assertThatThrownBy(() -> Entry.of(DN, Map.of("userPassword", "hush")).as(One.class))
                .hasNoCause()
                .hasMessageNotContaining("hush");
    }

    @Test
    void whatIsAbsentIsNeverMadeUp() {
        Entry entry = Entry.of(DN, Map.of("sn", "Quill"));
        assertThatThrownBy(() -> entry.as(Needed.class))
                .hasMessageContainingAll(DN, "uidNumber", "declare it as Integer");
        assertThatThrownBy(() -> entry.as(Checked.class)).hasMessageContainingAll(DN, "cn is needed");
        assertThat(Entry.of(DN, Map.of("cn", "Ada")).as(Bean.class))
                .extracting(bean -> bean.name, bean -> bean.title, bean -> bean.mail)
                .containsExactly("Ada", "none", List.of("none"));
    }

    @ParameterizedTest
    @ValueSource(classes = {Nested.class, String.class, Runnable.class, Object.class})
    void aClassThatNoEntryFillsIsRefused(Class<?> type) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Entry.of(DN, Map.of()).as(type))
                .withMessageContaining(type.getName());
    }

    @Test
    void aClassMappedForSpringLdapIsFilledAsThere() {
        try (InMemoryServer server = new InMemoryServer(Company.small())) {
            DirectoryClient.Search search =
                    DirectoryClient.create(server.source()).search("(uid=ada)");
            assertThat(search.list(Mapped.class))
                    .hasSize(1)
                    .usingRecursiveComparison()
                    .withEqualsForType(LdapName::equals, LdapName.class)
                    .isEqualTo(new LdapTemplate(server.source())
                            .find(LdapQueryBuilder.query().where("uid").is("ada"), Mapped.class));
            assertThat(search.results().get(0)).doesNotContainKey("sn");
        }
    }
}
