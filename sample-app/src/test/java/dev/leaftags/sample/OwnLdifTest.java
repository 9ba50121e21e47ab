package dev.leaftags.sample;

import static org.assertj.core.api.Assertions.assertThat;

import com.unboundid.ldap.sdk.DN;
import com.unboundid.ldif.LDIFReader;
import com.unboundid.ldif.LDIFRecord;
import com.unboundid.ldif.TrailingSpaceBehavior;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** The app on a user's own file. */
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
                            .select("#dn")
                            .text())
                    .isEqualTo("uid=a/b,ou=deep,o=one");
            assertThat(visitor.get("/browse").select("#children a")).hasSize(2);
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
}
