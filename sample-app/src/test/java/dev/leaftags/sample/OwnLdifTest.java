package dev.leaftags.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.unboundid.ldap.sdk.DN;
import com.unboundid.ldif.LDIFReader;
import com.unboundid.ldif.LDIFRecord;
import com.unboundid.ldif.TrailingSpaceBehavior;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

/** The app on a user's own file. */
@ExtendWith(OutputCaptureExtension.class)
class OwnLdifTest {

    @Test
    void aFileWithSeveralTreesAndAHashedPasswordIsServed(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("two.ldif"), """
                dn: uid=a/b,ou=deep,o=one
                objectClass: person
                cn: Slash

                dn: uid=al,o=two
                objectClass: person
                cn: Al
                userPassword: {SHA}ieSV55Qc+eQOaYDRSha/AjzNTJE=
                manager: uid=a/b, ou=deep, o=one
                """, StandardCharsets.UTF_16);
        try (RunningApp app = new RunningApp("--sample.ldif=" + file)) {
            Visitor visitor = app.visitor().signIn("al", "demo");
            assertThat(visitor.get("/login").text()).contains("until restart").doesNotContain("Demo");
            assertThat(visitor.get(visitor.get("/people/al")
                                    .expectFirst("#manager a")
                                    .attr("href"))
                            .select("h1")
                            .text())
                    .isEqualTo("Slash");
            assertThat(visitor.get("/browse").select("#children a")).hasSize(2);
        }
    }

    private static RunningApp serve(Path folder, String ldif, String... more) throws IOException {
        return new RunningApp(Stream.concat(
                        Stream.of(
                                "--logging.level.dev.leaftags.sample=warn",
                                "--sample.ldif=" + Files.writeString(folder.resolve("own.ldif"), ldif)),
                        Stream.of(more))
                .toArray(String[]::new));
    }

    @Test
    void aValueThatNamesAFileStopsTheStart(@TempDir Path folder) throws IOException {
        Path note = Files.writeString(folder.resolve("note.txt"), "private");
        assertThatThrownBy(() -> serve(folder, "dn: cn=Al,o=one\ndescription:< " + note.toUri() + "\n"))
                .hasStackTraceContaining("values are not fetched from URLs");
    }

    @Test
    void onlyTheRealPasswordSignsInWhateverItsScheme(@TempDir Path folder, CapturedOutput log) throws IOException {
        Map<String, String> known = Map.of(
                "lower",
                "{sha}ieSV55Qc+eQOaYDRSha/AjzNTJE=",
                "salted",
                "{ssha}LQR4ssVBNo/R47h41kwCOJ106EDtjdY3",
                "crypt",
                "{CRYPT}$6$UZz/zjaW$VMgH0y3DP9yb0iAZLSXDPAhMz7bJBzgdn0zzN6Sb3NKFnG.UhRc1pHhThtUtOtQ3uFPWAgmOFhGuq7rJLT/cQ/",
                "argon",
                "{ARGON2}$argon2i$v=19$m=4096,t=3,p=1$2sC0W8gQrCES8NADSgLoMg$2RZXhuogb1013n4xaw2bUgmVS5ASfTahbshs4yRLFdE");
        Map<String, String> all = new HashMap<>(known);
        all.putAll(Map.of("odd", "{Odd}demo", "yes", "{CRYPT}$y$j9T$abc$def"));
        try (RunningApp app = serve(
                folder,
                all.entrySet().stream()
                        .map(one -> "dn: uid=%s,o=x\nobjectClass: person\nuserPassword: %s\n\n"
                                .formatted(one.getKey(), one.getValue()))
                        .collect(Collectors.joining()))) {
            for (String uid : all.keySet()) {
                assertThat(app.visitor().trySignIn(uid, all.get(uid))).as(uid).contains("is wrong");
                assertThat(app.visitor().trySignIn(uid, "demo").isEmpty())
                        .as(uid)
                        .isEqualTo(known.containsKey(uid));
            }
        }
        assertThat(log).contains("stored as {Odd}", "stored as {CRYPT}$y$").doesNotContain("stored as {ssha}");
    }

    @Test
    void anAddressBookIsRepairedAndSaysHow(@TempDir Path folder, CapturedOutput log) throws IOException {
        try (RunningApp app = serve(folder, """
dn: cn=Doe, Jane,mail=jane+x@example.com
objectclass: person
commonName: Doe, Jane

dn: cn=Ann Ash,mail=ann@example.com
objectclass: person
surname: Ash

dn: cn=Ann Ash,mail=ann@example.com
objectclass: person
2.5.4.12: Twin

objectclass: person
cn: No Name
""")) {
            Visitor visitor = app.visitor();
            List<String> shown = new ArrayList<>();
            for (String link : visitor.get("/people").select("td:first-child a").eachAttr("href")) {
                shown.add(visitor.get(link).select("h1, .profile .muted").text().strip());
            }
            assertThat(shown).containsExactly("Ann Ash", "Ann Ash Twin", "Doe, Jane", "No Name");
        }
        assertThat(log)
                .contains(
                        "Line 1: the DN was not escaped",
                        "Line 9: the DN of line 5 stands again",
                        "Line 13: the entry has no DN");
    }

    @Test
    void anExportOfActiveDirectoryIsDetected(@TempDir Path folder) throws IOException {
        String user =
                "dn: CN=%s,OU=Staff,DC=example,DC=com\nchangetype: add\nobjectClass: user\nsAMAccountName: %s\ndepartment: Sales\n%s\n\n";
        try (RunningApp app = serve(
                folder,
                user.formatted("Doe\\, Jane", "jdoe", "displayName: Jane Doe\nuserAccountControl: 512")
                        + user.formatted("PC", "pc$", "objectClass: computer")
                        + user.formatted("Off", "off", "userAccountControl: 66050")
                        + user.formatted("Guest", "guest", "isCriticalSystemObject: TRUE"))) {
            assertThat(app.visitor().get("/people").select("td").eachText()).containsExactly("Jane Doe", "Sales");
            assertThat(app.visitor().get("/people/jdoe").select("h1").text()).isEqualTo("Jane Doe");
        }
    }

    @Test
    void aFileWithoutPeopleSaysWhyAndSettingsMendIt(@TempDir Path folder, CapturedOutput log) throws IOException {
        String ldif = "dn: uid=a,ou=in,o=x\nnick: al\nteam: Red\ncn: Al\n\ndn: uid=b,ou=out,o=x\ncn: Bo\n";
        try (RunningApp app = serve(folder, ldif)) {
            assertThat(app.visitor().get("/people").select(".warning").text())
                    .contains("No entry counts as a person", "only: top", "sample.people-filter");
            assertThat(log).contains("No entry counts as a person");
        }
        try (RunningApp app = serve(
                folder,
                ldif,
                "--sample.people-filter=uid=*",
                "--sample.people-base=ou=in",
                "--sample.attributes.login=nick",
                "--sample.attributes.department=team")) {
            assertThat(app.visitor().get("/people").select("td").eachText()).containsExactly("Al", "Red");
            assertThat(app.visitor().get("/people/al").select("h1").text()).isEqualTo("Al");
            assertThat(Visitor.status(app.visitor().get("/people/b"))).isEqualTo(404);
        }
    }

    /** Walks the tree by its links, and opens every person and group. */
    @TestFactory
    @EnabledIfSystemProperty(
            named = "ldif.dir",
            matches = ".+",
            disabledReason = "-Dldif.dir names no folder of LDIF files")
    Stream<DynamicTest> otherProjectsFilesAreServedWhole() throws IOException {
        String folder = System.getProperty("ldif.dir");
        try (Stream<Path> all = Files.walk(Path.of(folder))) {
            return all.filter(file -> file.toString().endsWith(".ldif")).toList().stream()
                    .map(file -> DynamicTest.dynamicTest(file.getFileName().toString(), () -> crawl(file)));
        }
    }

    private static void crawl(Path file) throws Exception {
        try (RunningApp app = new RunningApp("--sample.ldif=" + file)) {
            Visitor visitor = app.visitor();
            Set<DN> shown = new HashSet<>();
            Deque<String> paths = new ArrayDeque<>(List.of("/browse", "/people", "/groups"));
            while (!paths.isEmpty()) {
                Document page = visitor.get(paths.remove());
                assertThat(Visitor.status(page)).as(page.location()).isEqualTo(200);
                if (page.selectFirst("#dn") != null) {
                    shown.add(new DN(page.selectFirst("#dn").wholeText()));
                }
                page.select("#children a, td:first-child a, [rel=next]")
                        .forEach(link -> paths.add(
                                link.absUrl("href").substring(app.url("").length())));
            }
            try (LDIFReader reader = new LDIFReader(file.toFile())) {
                reader.setTrailingSpaceBehavior(TrailingSpaceBehavior.STRIP);
                for (LDIFRecord entry = reader.readEntry(); entry != null; entry = reader.readEntry()) {
                    assertThat(shown).contains(entry.getParsedDN());
                }
            }
        }
    }

    @Test
    void signingInRebuildsNoJavaObject(@TempDir Path folder) throws IOException {
        try (RunningApp app = serve(
                folder,
                "dn: uid=al,o=x\nobjectClass: person\nuserPassword: demo\njavaClassName: java.lang.Object\njavaSerializedData: fails if it is ever read\n")) {
            assertThat(app.visitor().trySignIn("al", "demo")).isEmpty();
        }
    }
}
