package dev.leaftags.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jsoup.Connection;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.FormElement;

/** Someone with cookies and no JavaScript. */
public final class Visitor {
    private final RunningApp app;
    private final Connection session = Jsoup.newSession()
            .ignoreHttpErrors(true)
            .ignoreContentType(true)
            .header("Accept", "text/html")
            .maxBodySize(0);

    Visitor(RunningApp app) {
        this.app = app;
    }

    public Connection.Response fetch(String path) throws IOException {
        return session.newRequest(app.url(path)).execute();
    }

    public Document get(String path) throws IOException {
        return fetch(path).parse();
    }

    /** Fills in a page's form from names and values in turn, and submits it. */
    public Document submit(Document page, String... values) throws IOException {
        FormElement form = page.expectForm("main form");
        for (int i = 0; i < values.length; i += 2) {
            form.expectFirst("[name='" + values[i] + "']").val(values[i + 1]);
        }
        return form.submit().execute().parse();
    }

    public Visitor signIn(String uid, String password) throws IOException {
        assertThat(submit(get("/login"), "username", uid, "password", password)
                        .select("header form a")
                        .text())
                .isEqualTo(uid);
        return this;
    }

    /** Forgets the session, as the server does after a while. */
    public void loseSession() {
        session.cookieStore().getCookies().stream()
                .filter(cookie -> cookie.getName().equals("JSESSIONID"))
                .forEach(cookie -> cookie.setValue("gone"));
    }

    public static int status(Document page) {
        return page.connection().response().statusCode();
    }

    /** Returns why a sign-in was refused; empty if it was not. */
    public String trySignIn(String name, String password) throws IOException {
        Document page = submit(get("/login"), "username", name, "password", password);
        assertThat(page.select("header form, [role=alert]")).hasSize(1);
        return page.select("[role=alert]").text();
    }

    /** Follows the first link that a selector finds. */
    public Document follow(Document page, String selector) throws IOException {
        return get(page.expectFirst(selector).attr("href"));
    }

    public List<String> search(String words) throws IOException {
        return get("/people?q=" + URLEncoder.encode(words, StandardCharsets.UTF_8))
                .select("td:first-child")
                .eachText();
    }
}
