package dev.leaftags.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.unboundid.ldap.sdk.DN;
import com.unboundid.ldap.sdk.LDAPException;
import com.unboundid.ldap.sdk.RDN;
import dev.leaftags.directory.Entry;
import dev.leaftags.testing.Company;
import dev.leaftags.testing.InMemoryServer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import javax.naming.Name;
import javax.naming.ldap.LdapName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.ldap.core.LdapTemplate;
import org.springframework.ldap.odm.annotations.Attribute;
import org.springframework.ldap.odm.annotations.DnAttribute;
import org.springframework.ldap.odm.annotations.Id;
import org.springframework.ldap.odm.annotations.Transient;
import org.springframework.ldap.query.LdapQueryBuilder;

/** Maps generated entries to Spring LDAP's annotated classes by the client and by {@code LdapTemplate}, and compares. */
class MappedClassOracleTest {
    private static final List<String> TEXTS =
            List.of("Ada", "Doe, Jane", "a+b", "Örsted", "x=y", "AC/DC", "quo\"te", "İpek", "semi;colon", "lt<gt>");
    private static final List<List<String>> CLASSES = List.of(
            List.of("top", "person"),
            List.of("TOP", "Person", "extra"),
            List.of("person"),
            List.of("top", "groupOfNames"),
            List.of("team"));

    @org.springframework.ldap.odm.annotations.Entry(objectClasses = {"person", "top"})
    public static final class ByIndex {
        @Id
        private Name id;

        @DnAttribute(value = "ou", index = 0)
        @Transient
        private String unit;

        @DnAttribute(value = "cn", index = 1)
        @Attribute(name = "cn")
        private String name;

        private List<String> mail;
    }

    @org.springframework.ldap.odm.annotations.Entry(objectClasses = "person")
    public static final class ByType {
        @Id
        private Name id;

        @DnAttribute("cn")
        private String commonName;

        @DnAttribute("OU")
        private String ou;

        private Set<String> mail = Set.of("preset");
        private Integer employeeNumber;
        private String sn = "preset";

        @Attribute(name = "objectClass")
        private List<String> classes;

        @Attribute(name = "jpegPhoto", type = Attribute.Type.BINARY)
        private byte[] photo;
    }

    @org.springframework.ldap.odm.annotations.Entry(objectClasses = {})
    public static final class Team {
        @Id
        private Name id;

        private String cn;
        private List<Name> member;
    }

    /** Spring LDAP fills each field that a class declares, whatever its modifiers, and calls no setter. */
    @org.springframework.ldap.odm.annotations.Entry(objectClasses = "person")
    public static final class WithSetters extends Audited {
        @Id
        private Name id;

        private final Set<Name> member = new HashSet<>();
        private transient String ou;
        private String sn;

        @Attribute(name = "mail")
        private List<String> addresses;

        public void setSn(String plain) {
            sn = "encoded " + plain;
        }

        public void setMail(String only) {
            addresses = List.of(only);
        }

        public void setTeam(Team team) {
            member.add(team.id);
        }
    }

    static class Audited {
        private final transient List<Thread> writers = new ArrayList<>();
    }

    private static InMemoryServer generate(Random random, boolean severalInRdn) throws LDAPException {
        InMemoryServer server = new InMemoryServer("dn: " + Company.BASE + "\nobjectClass: domain\n");
        List<String> names = new ArrayList<>();
        for (int unit = 0; unit < 3; unit++) {
            DN parent = new DN(new RDN("ou", pick(TEXTS, random) + unit), new DN(Company.BASE));
            server.server()
                    .add(new com.unboundid.ldap.sdk.Entry(
                            parent, new com.unboundid.ldap.sdk.Attribute("objectClass", "organizationalUnit")));
            for (int n = 0; n < 15; n++) {
                String cn = pick(TEXTS, random) + n;
                RDN own = severalInRdn && random.nextInt(4) == 0
                        ? new RDN(new String[] {"a", "cn"}, new String[] {"first", cn})
                        : new RDN("cn", cn);
                com.unboundid.ldap.sdk.Entry entry =
                        new com.unboundid.ldap.sdk.Entry(new DN(own, parent).toMinimallyEncodedString());
                entry.addAttribute("objectClass", pick(CLASSES, random));
                entry.addAttribute("cn", random.nextBoolean() ? List.of(cn) : List.of("other " + n, cn));
                for (String attribute : List.of("mail", "sn", "ou")) {
                    random.ints(random.nextInt(3), 0, TEXTS.size())
                            .forEach(index -> entry.addAttribute(attribute, TEXTS.get(index)));
                }
                if (random.nextBoolean() && !names.isEmpty()) {
                    entry.addAttribute("member", pick(names, random));
                    entry.addAttribute("employeeNumber", String.valueOf(random.nextInt()));
                    entry.addAttribute("jpegPhoto", new byte[] {-1, (byte) random.nextInt()});
                }
                names.add(entry.getDN());
                server.server().add(entry);
            }
        }
        return server;
    }

    private static <T> T pick(List<T> among, Random random) {
        return among.get(random.nextInt(among.size()));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void bothWaysGiveTheSameObjects(long seed) throws LDAPException {
        try (InMemoryServer server = generate(new Random(seed), true)) {
            DirectoryClient client = DirectoryClient.create(server.source());
            List<String> names =
                    client.search("(cn=*)").results().stream().map(Entry::getDn).toList();
            Entry group = Entry.of("cn=all", Map.of("member", names));
            for (Class<?> type : List.of(ByIndex.class, ByType.class, Team.class, WithSetters.class)) {
                List<?> expected = new LdapTemplate(server.source())
                        .find(LdapQueryBuilder.query().where("cn").isPresent(), type);
                assertThat(expected).isNotEmpty().hasSizeLessThan(names.size());
                assertSame(client.search("(cn=*)").list(type), expected);
                assertSame(client.follow(group, "member").list(type), expected);
                assertSame(
                        client.search("(cn=*)").page(1, 3).list(type),
                        expected.subList(0, Math.min(3, expected.size())));
                assertSame(
                        client.follow(group, "member").page(1, 3).list(type),
                        expected.subList(0, Math.min(3, expected.size())));
            }
        }
    }

    private static void assertSame(List<?> actual, List<?> expected) {
        assertThat(actual)
                .usingRecursiveComparison()
                .withEqualsForType(LdapName::equals, LdapName.class)
                .isEqualTo(expected);
    }

    @Test
    void anUpdateOfWhatWasReadRenamesNothing() throws LDAPException {
        try (InMemoryServer server = generate(new Random(1), false)) {
            DirectoryClient.Search all = DirectoryClient.create(server.source()).search("(cn=*)");
            List<String> before = all.results().stream().map(Entry::getDn).toList();
            all.list(ByIndex.class).forEach(new LdapTemplate(server.source())::update);
            assertThat(all.results()).map(Entry::getDn).isEqualTo(before);
        }
    }

    @Test
    void anEntryOfAnotherClassOrPlaceIsRefused() {
        assertThatThrownBy(() -> Entry.of("cn=a,ou=b", Map.of("objectClass", "groupOfNames"))
                        .as(ByType.class))
                .hasMessageContainingAll("cn=a,ou=b", "needs the object classes [person]");
        assertThatThrownBy(() -> Entry.of("uid=a,ou=b", Map.of("cn", "Ada")).as(ByType.class))
                .hasMessageContainingAll("uid=a,ou=b", "@DnAttribute");
    }
}
