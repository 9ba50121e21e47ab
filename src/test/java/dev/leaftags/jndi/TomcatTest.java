package dev.leaftags.jndi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.testing.Page;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Hashtable;
import java.util.Properties;
import javax.naming.Context;
import javax.naming.Name;
import javax.naming.Reference;
import org.apache.catalina.startup.Tomcat;
import org.apache.tomcat.util.descriptor.web.ContextEnvironment;
import org.apache.tomcat.util.descriptor.web.ContextResource;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tomcat's own {@code java:comp/env}, which only a request's thread can see. */
class TomcatTest {
    private static final String TEMPLATE = """
            <p jndi:lookup="v" jndi:name="java:comp/env/app/${'limit'}" jndi:type="java.lang.Integer" th:text="${v + 1}"></p>
            <p jndi:lookup="v" jndi:name="java:comp/env/app/mailer" th:text="${v}"></p>
            <p jndi:lookup="v" jndi:name="java:comp/env/${'app/limit'}" th:text="${v == null}"></p>
            <p jndi:lookup="app" jndi:name="java:comp/env/app"><span jndi:lookup="v" jndi:context="${app}" jndi:name="limit" th:text="${v}"></span></p>
            <p jndi:use-context="env" jndi:url="java:comp/env" jndi:lookup="v" jndi:name="app/limit" th:text="${v}"></p>
            <i jndi:list="n" jndi:name="java:comp/env/app" th:text="|${n.name} ${n.object}|"></i>
            <b jndi:list="n" jndi:name="java:comp/env/app" jndi:bindings="true" th:text="|${n.name} ${n.object}|"></b>""";

    /** Builds the resource that Tomcat is configured with. */
    public static final class Factory implements javax.naming.spi.ObjectFactory {
        @Override
        public Object getObjectInstance(Object reference, Name name, Context context, Hashtable<?, ?> environment) {
            return "mailer for " + ((Reference) reference).get("host").getContent();
        }
    }

    @Test
    void valuesAndResourcesAreLookedUpAndListed(@TempDir Path folder) throws Exception {
        Properties before = (Properties) System.getProperties().clone();
        Tomcat tomcat = new Tomcat();
        try {
            start(tomcat, folder);
            Document page = Jsoup.parse(HttpClient.newHttpClient()
                    .send(
                            HttpRequest.newBuilder(URI.create("http://127.0.0.1:"
                                            + tomcat.getConnector().getLocalPort()))
                                    .build(),
                            HttpResponse.BodyHandlers.ofString())
                    .body());
            assertThat(Page.texts(page, "p")).containsExactly("42", "mailer for post", "true", "41", "41");
            assertThat(Page.texts(page, "i")).containsExactlyInAnyOrder("limit null", "mailer null");
            assertThat(Page.texts(page, "b")).containsExactlyInAnyOrder("limit 41", "mailer mailer for post");
        } finally {
            tomcat.stop();
            tomcat.destroy();
            System.setProperties(before);
        }
    }

    private static void start(Tomcat tomcat, Path folder) throws Exception {
        tomcat.setSilent(true);
        tomcat.setBaseDir(folder.toString());
        tomcat.setPort(0);
        tomcat.getConnector().setProperty("address", "127.0.0.1");
        tomcat.enableNaming();
        org.apache.catalina.Context application = tomcat.addContext("", folder.toString());
        ContextEnvironment limit = new ContextEnvironment();
        limit.setName("app/limit");
        limit.setType("java.lang.Integer");
        limit.setValue("41");
        application.getNamingResources().addEnvironment(limit);
        ContextResource mailer = new ContextResource();
        mailer.setName("app/mailer");
        mailer.setType("java.lang.String");
        mailer.setProperty("factory", Factory.class.getName());
        mailer.setProperty("host", "post");
        application.getNamingResources().addResource(mailer);
        Tomcat.addServlet(application, "page", new HttpServlet() {
            @Override
            protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
                response.getWriter().write(Page.page(TEMPLATE).source());
            }
        });
        application.addServletMappingDecoded("/", "page");
        tomcat.start();
    }
}
