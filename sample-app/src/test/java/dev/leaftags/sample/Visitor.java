package dev.leaftags.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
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

    public static int status(Document page) {
        return page.connection().response().statusCode();
    }
}
