package consumer;

import static org.assertj.core.api.Assertions.assertThat;

import com.unboundid.ldap.listener.InMemoryDirectoryServer;
import com.unboundid.ldap.listener.InMemoryDirectoryServerConfig;
import com.unboundid.ldap.listener.InMemoryListenerConfig;
import java.net.InetAddress;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;

class DirectoryTest {

    @Test
    void bootsSourceFeedsThePage() throws Exception {
        try (InMemoryDirectoryServer server = startDirectory();
                ConfigurableApplicationContext application = SpringApplication.run(
                        Application.class,
                        "--server.address=127.0.0.1",
                        "--server.port=0",
                        "--spring.ldap.urls=ldap://127.0.0.1:" + server.getListenPort(),
                        "--spring.ldap.base=o=R&D")) {
            Document page = Jsoup.connect(
                            "http://127.0.0.1:" + application.getEnvironment().getProperty("local.server.port"))
                    .data("q", "&")
                    .get();
            assertThat(page.select("p").eachText()).containsExactly("R&D");
            assertThat(Jsoup.connect(page.location().replaceFirst("/?\\?.*", "/api/people?q=quill,a"))
                            .ignoreContentType(true)
                            .execute()
                            .body())
                    .contains("\"dn\":\"cn=Ada Quill,o=R&D\"", "\"sn\":[\"Quill\"]");
        }
    }

    private static InMemoryDirectoryServer startDirectory() throws Exception {
        InMemoryDirectoryServerConfig config = new InMemoryDirectoryServerConfig("o=R&D");
        config.setListenerConfigs(
                InMemoryListenerConfig.createLDAPConfig("ldap", InetAddress.getLoopbackAddress(), 0, null));
        InMemoryDirectoryServer server = new InMemoryDirectoryServer(config);
        server.add("dn: o=R&D", "objectClass: organization", "o: R&D");
        server.add("dn: cn=Ada Quill,o=R&D", "objectClass: person", "cn: Ada Quill", "sn: Quill");
        server.startListening();
        return server;
    }
}
