package dev.leaftags.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.apache.commons.csv.CSVFormat;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

/** What the app asks of a server, and what it makes of the answers. */
@ExtendWith(OutputCaptureExtension.class)
class RemoteServerTest {
    @AutoClose
    private static final RemoteDirectory DIRECTORY = new RemoteDirectory();

    @AutoClose
    private static final RunningApp APP = RunningApp.onServer(
            DIRECTORY.url, "--sample.groups-base=ou=groups", "--logging.level.dev.leaftags.sample.Audit=info");

    @Test
    void theAdminGroupIsReadOnceForEachRequest() throws Exception {
        Visitor admin = APP.visitor().signIn("admin", "demo");
        Document form = admin.get("/people/user/edit");
        List<Callable<Document>> requests = List.of(
                () -> admin.get("/browse"),
                () -> admin.get("/admin/people/new"),
                () -> admin.get("/people/user/edit"),
                () -> admin.submit(form, "mail", "no address"));
        for (Callable<Document> request : requests) {
            DIRECTORY.searched.clear();
            Document page = request.call();
            assertThat(Visitor.status(page)).isEqualTo(200);
            assertThat(DIRECTORY.searched)
                    .as(page.location())
                    .filteredOn(base -> base.startsWith("cn=directory-admins"))
                    .hasSize(1);
        }
    }

    @Test
    void aReadThatAWriteOvertakesDoesNotFillTheCacheWithOldRows() throws Exception {
        Visitor user = APP.visitor().signIn("user", "demo");
        Document form = user.get("/people/user/edit");
        user.submit(form, "ou", "Before");
        CompletableFuture<Void> read = new CompletableFuture<>();
        CompletableFuture<Void> written = new CompletableFuture<>();
        // The first search for everyone has its rows, and ends only after the write.
        DIRECTORY.beforeEnd = request -> {
            if (request.getAttributeList().contains("telephoneNumber") && read.complete(null)) {
                written.completeOnTimeout(null, 8, TimeUnit.SECONDS).join();
            }
        };
        ExecutorService reader = Executors.newSingleThreadExecutor();
        Future<?> slow = reader.submit(() -> APP.visitor().get("/people"));
        read.get(20, TimeUnit.SECONDS);
        form.expectFirst("[name='seen[ou]']").val("Before");
        user.submit(form, "ou", "After");
        written.complete(null);
        slow.get();
        reader.shutdown();
        assertThat(APP.visitor().get("/people").select("option").eachText())
                .contains("After")
                .doesNotContain("Before");
    }

    @Test
    void aGroupOutsideItsBaseIsShownOnlyToThoseWhoSeeTheWholeTree() throws Exception {
        DIRECTORY.server.add(
                "dn: cn=hidden,dc=example,dc=com",
                "objectClass: groupOfNames",
                "cn: hidden",
                "member: uid=user,ou=people,dc=example,dc=com");
        assertThat(Visitor.status(APP.visitor().get("/group?dn=cn=hidden"))).isEqualTo(404);
        assertThat(APP.visitor().get("/people/user").select("#groups a").eachText())
                .doesNotContain("hidden");
        assertThat(APP.visitor()
                        .signIn("admin", "demo")
                        .get("/group?dn=cn=hidden")
                        .select("h1")
                        .text())
                .isEqualTo("hidden");
    }

    @Test
    void emptyCellsComeLastInTheCsvInEitherOrder() throws Exception {
        DIRECTORY.set("uid=admin", "title");
        for (String sort : List.of("title,cn", "-title,cn")) {
            String file = APP.visitor().fetch("/people.csv?sort=" + sort).body().replace("\uFEFF", "");
            List<Boolean> empty = CSVFormat.RFC4180.parse(new StringReader(file)).stream()
                    .map(row -> row.get(2).isEmpty())
                    .toList();
            assertThat(empty).as(sort).contains(true).isSorted();
        }
    }

    @Test
    void theCsvHasTheOrderOfTheList() throws Exception {
        for (String name : List.of("Dean", "de Vries", "Łoś", "Marsh", "Lee")) {
            DIRECTORY.server.add(
                    "dn: cn=Sorted " + name + ",ou=people,dc=example,dc=com",
                    "objectClass: inetOrgPerson",
                    "cn: Sorted " + name,
                    "sn: " + name,
                    "l: " + name.length() * 3);
        }
        for (String sort : List.of("", "-SN", "l,cn", "roomNumber", "userPassword", "1", "-", "sn,,(")) {
            String query = "?q=sorted&sort=" + sort;
            assertThat(PagesTest.csv(APP.visitor(), "/people.csv" + query).stream()
                            .skip(1)
                            .map(row -> row.get(0)))
                    .as(sort)
                    .hasSize(5)
                    .containsExactlyElementsOf(APP.visitor()
                            .get("/people" + query)
                            .select("td:first-child")
                            .eachText());
        }
    }

    @Test
    void aCsvOfASearchThatIsTooLongSaysSo() throws Exception {
        assertThat(PagesTest.csv(APP.visitor(), "/people.csv?title=" + "x".repeat(5_000)))
                .hasSize(2)
                .last()
                .matches(row -> row.get(0).startsWith("This search was not run: the input is"));
    }

    @Test
    void aReferenceThatRefusesItsChangeIsLogged(CapturedOutput log) throws Exception {
        String moving = "uid=moving,ou=people,dc=example,dc=com";
        DIRECTORY.server.add("dn: " + moving, "objectClass: inetOrgPerson", "cn: Moving", "sn: Moving");
        DIRECTORY.server.add("dn: cn=desk,dc=example,dc=com", "objectClass: device", "owner: " + moving);
        Visitor admin = APP.visitor().signIn("admin", "demo");
        admin.submit(admin.get("/admin/people/moving/rename"), "uid", "unwelcome");
        assertThat(log.getOut()).contains("would have changed cn=desk,dc=example,dc=com: owner, which failed");
    }
}
