package dev.leaftags.sample.installed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.unboundid.ldap.sdk.Modification;
import com.unboundid.ldap.sdk.ModificationType;
import dev.leaftags.sample.RunningApp;
import dev.leaftags.sample.Visitor;
import dev.leaftags.testing.Company;
import dev.leaftags.testing.DirSrv;
import dev.leaftags.testing.Programs;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class DirSrvTrustTest extends TrustCases {
    @Override
    List<String> startServer() throws Exception {
        DirSrv dirSrv = new DirSrv(START + BRANCH);
        server = dirSrv;
        direct = dirSrv.admin();
        return List.of(DirSrv.ADMIN, Company.PASSWORD);
    }

    @Override
    List<Modification> closings() {
        return List.of(
                new Modification(ModificationType.REPLACE, "nsAccountLock", "true"),
                new Modification(ModificationType.REPLACE, "userPassword", "other"));
    }

    @Test
    void aLockedAccountIsNotListed() throws Exception {
        person("lockedone", "nsAccountLock: true");
        person("lockedtwo", "nsAccountLock: false");
        assertThat(app.visitor().search("locked")).containsExactly("lockedtwo");
    }

    @Test
    void aServerWithoutACertificateIsNamed() {
        assertThatThrownBy(() -> start("--sample.start-tls=true", "--logging.level.root=off"))
                .hasMessageContaining("does not offer StartTLS");
    }

    private void dsidm(String words, String... more) throws Exception {
        Programs.run(Stream.of(
                        Stream.of(Programs.find("dsidm"), "-D", DirSrv.ADMIN, "-w", Company.PASSWORD),
                        Stream.of("-b", Company.BASE, server.url()),
                        Stream.of(words.split(" ")),
                        Stream.of(more))
                .flatMap(part -> part)
                .toArray());
    }

    @Test
    void theServersOwnKindOfUserIsListedSignsInIsEditedAndIsAdded() throws Exception {
        String unit = "ou=people," + Company.BASE;
        direct.add("dn: " + unit, "objectClass: organizationalUnit", "ou: people");
        for (int number : List.of(1000, 1001)) {
            dsidm(
                    "user create --uid ns%1$d --uidNumber %1$d --gidNumber %1$d --homeDirectory /srv/ns%1$d"
                            .formatted(number),
                    "--cn=Own " + number,
                    "--displayName=Own " + number);
        }
        dsidm("account reset_password uid=ns1000," + unit, PASSWORD);
        direct.modify(ADMINS, new Modification(ModificationType.ADD, "member", "uid=ns1000," + unit));
        assertThat(app.visitor().search("own 100")).containsExactly("Own 1000", "Own 1001");
        Visitor user = app.visitor().signIn("ns1000", PASSWORD);
        assertThat(user.submit(user.get("/people/ns1000/edit"), "title", "Keeper")
                        .select(".profile")
                        .text())
                .contains("Keeper");
        // The filter leaves out the other tests' people, who are the majority.
        try (RunningApp own = start(
                "--spring.ldap.base=" + Company.BASE,
                "--sample.people-filter=(objectClass=nsPerson)",
                "--sample.admin-group=" + ADMINS)) {
            Visitor admin = own.visitor().signIn("ns1000", PASSWORD);
            Document added = admin.submit(admin.get("/admin/people/new"), "uid", "nsnew", "cn", "New Own", "sn", "Own");
            assertThat(added.select("h1, [role=status]").eachText())
                    .contains("New Own", "Added, with the uidNumber 1002.");
            com.unboundid.ldap.sdk.Entry entry = direct.getEntry("uid=nsnew," + unit);
            assertThat(entry.getObjectClassValues())
                    .contains("nsPerson", "nsAccount", "nsOrgPerson", "posixAccount")
                    .doesNotContain("inetOrgPerson");
            assertThat(entry.getAttributeValue("homeDirectory")).isEqualTo("/srv/nsnew");
            admin.submit(admin.get("/admin/people/ns1001/rename"), "cn", "Other Name", "sn", "Name");
            assertThat(direct.getEntry("uid=ns1001," + unit).getAttributeValue("displayName"))
                    .isEqualTo("Other Name");
        }
    }
}
