package consumer;

import static org.assertj.core.api.Assertions.assertThat;

import com.unboundid.ldap.listener.InMemoryDirectoryServer;
import com.unboundid.ldap.listener.InMemoryDirectoryServerConfig;
import com.unboundid.ldap.listener.InMemoryListenerConfig;
import java.net.InetAddress;
import org.jsoup.Connection;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.web.embedded.tomcat.TomcatWebServer;
import org.springframework.boot.web.reactive.context.ReactiveWebServerApplicationContext;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;

@SpringBootTest(webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT, properties = "server.address=127.0.0.1")
class WebFluxTest {
    @AutoClose
    private static InMemoryDirectoryServer directory;

    @Autowired
    private ReactiveWebServerApplicationContext application;

    @DynamicPropertySource
    static void startDirectory(DynamicPropertyRegistry properties) throws Exception {
        InMemoryDirectoryServerConfig config = new InMemoryDirectoryServerConfig("o=R&D");
        config.setListenerConfigs(
                InMemoryListenerConfig.createLDAPConfig("ldap", InetAddress.getLoopbackAddress(), 0, null));
        directory = new InMemoryDirectoryServer(config);
        directory.add("dn: o=R&D", "objectClass: organization", "o: R&D");
        directory.startListening();
        properties.add("spring.ldap.urls", () -> "ldap://127.0.0.1:" + directory.getListenPort());
        properties.add("spring.ldap.base", () -> "o=R&D");
    }

    private Connection request() {
        return Jsoup.connect("http://127.0.0.1:" + application.getWebServer().getPort());
    }

    @Test
    void theApplicationStaysReactiveAndAQueryIsKept() throws Exception {
        assertThat(application.getWebServer()).isInstanceOf(TomcatWebServer.class);
        Document page = request().data("q", "&").get();
        assertThat(page.expectFirst("#q").val()).isEqualTo("&");
        assertThat(page.select("b").text()).isEqualTo("R&D");
    }

    @Test
    void aPostIsKeptOnlyThroughItsBean() throws Exception {
        Document page = request().data("item", "Tea", "qty", "0", "q", "loose").post();
        assertThat(page.select("input")).map(input -> input.val()).containsExactly("Tea", "0", "");
        assertThat(page.select("#item[required], p#qty-errors")).hasSize(2);
    }

    @Test
    void aFluxInAFormGivesAllItsRowsWithTheirLabels() throws Exception {
        Document page = Jsoup.connect(
                        "http://127.0.0.1:" + application.getWebServer().getPort() + "/stream")
                .get();
        assertThat(page.select("#streamed p input")).hasSize(50);
        assertThat(page.select("label").eachAttr("for"))
                .startsWith("wide", "own", "rows0")
                .isEqualTo(page.select("input").eachAttr("id"));
    }
}
