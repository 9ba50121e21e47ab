package dev.leaftags.sample.installed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.unboundid.ldap.sdk.Attribute;
import com.unboundid.ldap.sdk.LDAPConnection;
import com.unboundid.ldap.sdk.Modification;
import com.unboundid.ldap.sdk.ModificationType;
import dev.leaftags.sample.RunningApp;
import dev.leaftags.sample.SampleApplication;
import dev.leaftags.sample.Visitor;
import dev.leaftags.testing.Company;
import dev.leaftags.testing.Programs;
import dev.leaftags.testing.Slapd;
import java.io.StringReader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.system.CapturedOutput;

/** The app's account may not read passwords here, and may read only some people at a time. */
class OpenLdapTrustTest extends TrustCases {
    private static final String APP = "cn=app," + Company.BASE;
    private static final String POLICY = """

dn: cn=policy,dc=example,dc=com
objectClass: applicationProcess
objectClass: pwdPolicy
cn: policy
pwdAttribute: userPassword
pwdMaxRecordedFailure: 5
""";

    @Override
    List<String> startServer() throws Exception {
        server = new Slapd(
                START + BRANCH + "\ndn: " + APP
                        + "\nobjectClass: applicationProcess\nobjectClass: simpleSecurityObject\ncn: app\nuserPassword: app\n"
                        + POLICY,
                """
            sizelimit 60
            overlay ppolicy
            ppolicy_default cn=policy,dc=example,dc=com
            access to attrs=userPassword by * auth
            access to * by dn.exact="%s" write by * read
            """.formatted(APP) + Slapd.FIRST + "moduleload ppolicy",
                false);
        direct = new LDAPConnection("127.0.0.1", server.port(), Slapd.ADMIN, Company.PASSWORD);
        return List.of(APP, "app");
    }

    @Override
    List<Modification> closings() {
        return List.of(
                new Modification(ModificationType.REPLACE, "pwdAccountLockedTime", "000001010000Z"),
                new Modification(ModificationType.REPLACE, "pwdEndTime", "20010101000000Z"),
                new Modification(ModificationType.REPLACE, "userPassword", "other"));
    }

    @Test
    void aCsvThatTheServerCutsSaysSoInAWholeRow() throws Exception {
        List<String> many = new ArrayList<>();
        for (int i = 0; i < 61; i++) {
            many.add(person("many" + i));
        }
        try {
            org.jsoup.Connection.Response file = app.visitor().fetch("/people.csv");
            assertThat(file.header("Content-Disposition")).contains("incomplete");
            assertThat(CSVFormat.RFC4180
                            .parse(new StringReader(file.body().replace("\uFEFF", "")))
                            .getRecords())
                    .hasSize(62)
                    .allMatch(row -> row.size() == 7)
                    .last()
                    .matches(row -> row.get(0).startsWith("More people match"));
        } finally {
            for (String dn : many) {
                direct.delete(dn);
            }
        }
    }

    @Test
    void namesThatJavaTakesForOneAreTwoPeople() throws Exception {
        person("weiß");
        direct.modify(ADMINS, new Modification(ModificationType.ADD, "member", person("weiss")));
        Visitor other = app.visitor().signIn("weiß", PASSWORD);
        assertThat(Visitor.status(other.get("/people/weiss/edit"))).isEqualTo(403);
        assertThat(Visitor.status(other.get("/admin/people/new"))).isEqualTo(403);
    }

    @Test
    void aChangeByTheAppDoesNotHideANewPasswordBeforeIt() throws Exception {
        person("hidden");
        Visitor earlier = app.visitor().signIn("hidden", PASSWORD);
        direct.modify(
                dnOf("hidden"), new Modification(ModificationType.REPLACE, "description", "This might be a password"));
        Visitor admin = admin("coverer");
        admin.submit(admin.get("/people/hidden/edit"), "title", "Later");
        assertThat(earlier.get("/people/hidden/edit").select("[role=status]").text())
                .contains("signed out");
    }

    @Test
    void aUserNameLeavesAnyKindOfGroupAndALeftOverIsToldOf() throws Exception {
        person("listed");
        person("dan");
        String group = "cn=odd," + STAFF;
        direct.add(
                "dn: " + group,
                "objectClass: groupOfNames",
                "objectClass: extensibleObject",
                "cn: odd",
                "member: " + dnOf("left"),
                "memberUid: listed");
        Visitor admin = admin("cleaner");
        admin.submit(admin.get("/admin/people/listed/delete"));
        assertThat(direct.getEntry(group).hasAttribute("memberUid")).isFalse();
        assertThat(admin.submit(admin.get("/admin/people/dan/rename"), "uid", "left")
                        .select("[role=status]")
                        .text())
                .contains("had this name before", group);
    }

    @Test
    void onePasswordOnManyNamesIsSlowedToo() throws Exception {
        long start = System.nanoTime();
        for (int i = 0; i < 14; i++) {
            assertThat(app.visitor().trySignIn("nobody" + i, "guess")).contains("is wrong");
        }
        assertThat(Duration.ofNanos(System.nanoTime() - start)).isGreaterThan(Duration.ofMillis(3_500));
    }

    /** Only a lower bound is timed, which a slow machine cannot break. */
    @Test
    void guessesAreSlowedAndLockNobodyOut(CapturedOutput log) throws Exception {
        person("guessed");
        Visitor guesser = app.visitor();
        long start = System.nanoTime();
        for (int i = 0; i < 5; i++) {
            assertThat(guesser.trySignIn(i % 2 == 0 ? "guessed" : "GUESSED", "guess" + i))
                    .contains("is wrong");
        }
        assertThat(Duration.ofNanos(System.nanoTime() - start)).isGreaterThan(Duration.ofSeconds(3));
        Visitor owner = app.visitor().signIn("guessed", PASSWORD);
        owner.loseSession();

        ExecutorService flood = Executors.newFixedThreadPool(12);
        Callable<String> guess = () -> app.visitor().trySignIn("guessed", "guess");
        List<Future<String>> answers =
                Stream.generate(() -> flood.submit(guess)).limit(12).toList();
        Awaitility.await().until(() -> answers.stream().filter(Future::isDone).count() >= 7);
        assertThat(owner.trySignIn("guessed", PASSWORD)).isEmpty();
        List<String> told = new ArrayList<>();
        for (Future<String> answer : answers) {
            told.add(answer.get());
        }
        assertThat(told).anyMatch(text -> text.contains("too many attempts"));
        assertThat(log.getOut()).contains("was turned away from the sign-in");
        flood.shutdown();
    }

    @Test
    void aPermanentLockHidesAndAPassingOneDoesNot() throws Exception {
        direct.modify(
                person("lockedone"),
                new Modification(ModificationType.REPLACE, "pwdAccountLockedTime", "000001010000Z"));
        direct.modify(
                person("lockedtwo"),
                new Modification(ModificationType.REPLACE, "pwdAccountLockedTime", "20260101000000Z"));
        assertThat(app.visitor().search("locked")).containsExactly("lockedtwo");
    }

    @Test
    void anAccountPastItsEndLosesItsSessionAndDoesNotSignInAgain() throws Exception {
        String dn = person("ending", "objectClass: shadowAccount", "shadowExpire: 0");
        Visitor visitor = app.visitor().signIn("ending", PASSWORD);
        direct.modify(dn, new Modification(ModificationType.REPLACE, "shadowExpire", "15000"));
        assertThat(visitor.get("/people/ending/edit").select("[role=status]").text())
                .contains("signed out");
        assertThat(visitor.trySignIn("ending", PASSWORD)).startsWith("Your account is disabled");
    }

    @ParameterizedTest
    @CsvSource({"30000, 20 February 2052", "-1, Never", "0, Never"})
    void aShownEndIsADateOrNever(String days, String shown) throws Exception {
        person("until" + days, "objectClass: shadowAccount", "shadowExpire: " + days);
        assertThat(app.visitor()
                        .get("/people/until" + days)
                        .select("dt:contains(Ends) + dd")
                        .text())
                .isEqualTo(shown);
    }

    @Test
    void someonesWrongPasswordEndsNoSessionAndANewOneStillDoes() throws Exception {
        String dn = person("target");
        Visitor owner = app.visitor().signIn("target", PASSWORD);
        assertThatThrownBy(() -> new LDAPConnection("127.0.0.1", server.port(), dn, "wrong"))
                .hasMessageContaining("invalid credentials");
        assertThat(direct.getEntry(dn, "+").getAttributes())
                .map(Attribute::getName)
                .contains("pwdFailureTime")
                .doesNotContain("pwdChangedTime");
        app.visitor().signIn("target", PASSWORD);
        assertThat(owner.get("/people/target/edit").location()).endsWith("/edit");
        assertThat(app.visitor().trySignIn("target", "wrong")).contains("is wrong");
        assertThat(owner.get("/people/target/edit").location()).endsWith("/edit");
        direct.modify(dn, new Modification(ModificationType.REPLACE, "userPassword", "other"));
        assertThat(owner.get("/people/target/edit").select("[role=status]").text())
                .contains("signed out");
    }

    @Test
    void aClassThatDemandsAnUnknownValueIsLeftOutOfANewPerson() throws Exception {
        String unit = "ou=hosts," + Company.BASE;
        direct.add("dn: " + unit, "objectClass: organizationalUnit", "ou: hosts");
        direct.add(
                "dn: uid=wired," + unit,
                "objectClass: inetOrgPerson",
                "objectClass: ipHost",
                "cn: wired",
                "sn: wired",
                "ipHostNumber: 192.0.2.1");
        direct.modify(ADMINS, new Modification(ModificationType.ADD, "member", person("adder")));
        try (RunningApp hosts = start(
                "--spring.ldap.base=" + Company.BASE,
                "--sample.people-base=ou=hosts",
                "--sample.admin-group=" + ADMINS)) {
            Visitor admin = hosts.visitor().signIn("adder", PASSWORD);
            assertThat(admin.submit(admin.get("/admin/people/new"), "uid", "plain", "cn", "plain", "sn", "Plain")
                            .select("[role=status]")
                            .text())
                    .startsWith("Added.")
                    .contains("[ipHost]");
        }
    }

    @Test
    void aNewPersonIsAUnixAccountOnlyIfAFreeNumberIsKnown() throws Exception {
        String unit = "ou=unix," + Company.BASE;
        direct.add("dn: " + unit, "objectClass: organizationalUnit", "ou: unix");
        direct.add(
                "dn: uid=shell," + unit,
                "objectClass: inetOrgPerson",
                "objectClass: posixAccount",
                "cn: shell",
                "sn: shell",
                "uidNumber: 1000",
                "gidNumber: 1000",
                "homeDirectory: /home/shell");
        direct.modify(ADMINS, new Modification(ModificationType.ADD, "member", person("numberer")));
        try (RunningApp unix = start(
                "--spring.ldap.base=" + Company.BASE,
                "--sample.people-base=ou=unix",
                "--sample.admin-group=" + ADMINS)) {
            Visitor admin = unix.visitor().signIn("numberer", PASSWORD);
            admin.submit(admin.get("/admin/people/new"), "uid", "second", "cn", "second", "sn", "Second");
            assertThat(direct.getEntry("uid=second," + unit).getAttributeValue("uidNumber"))
                    .isEqualTo("1001");
            // These are more than the server lists for the app's account.
            for (int number = 2000; number <= 2060; number++) {
                direct.add("dn: cn=g" + number + "," + unit, "objectClass: posixGroup", "gidNumber: " + number);
            }
            assertThat(admin.submit(admin.get("/admin/people/new"), "uid", "third", "cn", "third", "sn", "Third")
                            .select("[role=status]")
                            .text())
                    .startsWith("Added.")
                    .contains("[posixAccount]");
            assertThat(direct.getEntry("uid=third," + unit).getObjectClassValues())
                    .containsExactly("inetOrgPerson");
        }
    }

    @Test
    void aSecretAmongTheShownAttributesStopsTheStart() {
        assertThatThrownBy(() -> start("--sample.shown=secretary,sambaNTPassword:Hash", "--logging.level.root=off"))
                .hasStackTraceContaining("sambaNTPassword looks like a secret");
    }

    /** Java reads its trust store once, so the app gets a JVM of its own. */
    @Test
    void aTrustStoreWithoutItsPasswordIsNamed(@TempDir Path folder) throws Exception {
        Path store = folder.resolve("trust.p12");
        Programs.run(
                Programs.jdkTool("keytool"),
                "-genkeypair",
                "-keyalg",
                "EC",
                "-dname",
                "cn=invented",
                "-keystore",
                store,
                "-storepass",
                "password");
        Process start = new ProcessBuilder(
                        Programs.jdkTool("java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Djavax.net.ssl.trustStore=" + store,
                        "-cp",
                        System.getProperty("java.class.path"),
                        SampleApplication.class.getName(),
                        "--server.port=0",
                        "--spring.ldap.urls=" + ((Slapd) server).tlsUrl())
                .redirectErrorStream(true)
                .start();
        try (Stream<String> output = start.inputReader().lines()) {
            assertThat(output.filter(line ->
                                    line.contains("trustStorePassword") || line.contains("staff directory is at"))
                            .findFirst())
                    .get()
                    .asString()
                    .contains("trust store is empty or cannot be read");
        } finally {
            start.destroy();
        }
    }

    @Test
    void aWrongPasswordDoesNotHideALaterChange() throws Exception {
        String dn = person("stolen");
        Visitor thief = app.visitor().signIn("stolen", PASSWORD);
        assertThatThrownBy(() -> new LDAPConnection("127.0.0.1", server.port(), dn, "wrong"))
                .hasMessageContaining("invalid credentials");
        assertThat(thief.get("/people/stolen/edit").location()).endsWith("/edit");
        // The stamp of a change has whole seconds.
        Thread.sleep(1_100);
        direct.modify(dn, new Modification(ModificationType.DELETE, "userPassword"));
        assertThat(thief.get("/people/stolen/edit").select("[role=status]").text())
                .contains("signed out");
    }
}
