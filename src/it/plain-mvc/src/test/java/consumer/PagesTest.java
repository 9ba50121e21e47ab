package consumer;

import static org.assertj.core.api.Assertions.assertThat;

import com.unboundid.ldap.listener.InMemoryDirectoryServer;
import com.unboundid.ldap.listener.InMemoryDirectoryServerConfig;
import com.unboundid.ldap.listener.InMemoryListenerConfig;
import java.net.InetAddress;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.springframework.ldap.core.support.LdapContextSource;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.util.ClassUtils;

class PagesTest {

    @Test
    void bothDialectsWorkWithoutBootOrAPool() throws Exception {
        assertThat(List.of("org.springframework.boot.SpringApplication", "org.apache.commons.pool2.KeyedObjectPool"))
                .noneMatch(name -> ClassUtils.isPresent(name, null));
        try (InMemoryDirectoryServer server = startDirectory()) {
            LdapContextSource source = new LdapContextSource();
            source.setUrl("ldap://127.0.0.1:" + server.getListenPort());
            source.setBase("o=R&D");
            source.afterPropertiesSet();
            MockMvc mvc = MockMvcBuilders.standaloneSetup(new Pages())
                    .setViewResolvers(Pages.views(source))
                    .build();
            Document page =
                    Jsoup.parse(mvc.perform(MockMvcRequestBuilders.get("/").param("q", "&"))
                            .andReturn()
                            .getResponse()
                            .getContentAsString());
            assertThat(page.expectFirst("#q").val()).isEqualTo("&");
            assertThat(page.select("p").eachText()).containsExactly("R&D");
        }
    }

    private static InMemoryDirectoryServer startDirectory() throws Exception {
        InMemoryDirectoryServerConfig config = new InMemoryDirectoryServerConfig("o=R&D");
        config.setListenerConfigs(
                InMemoryListenerConfig.createLDAPConfig("ldap", InetAddress.getLoopbackAddress(), 0, null));
        InMemoryDirectoryServer server = new InMemoryDirectoryServer(config);
        server.add("dn: o=R&D", "objectClass: organization", "o: R&D");
        server.startListening();
        return server;
    }
}
