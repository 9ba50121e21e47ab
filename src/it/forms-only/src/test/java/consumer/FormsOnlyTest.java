package consumer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Hashtable;
import java.util.List;
import javax.naming.Context;
import javax.naming.InitialContext;
import javax.naming.Name;
import javax.naming.NamingException;
import javax.naming.spi.InitialContextFactory;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.util.ClassUtils;

@WebMvcTest
class FormsOnlyTest {

    /** A JNDI provider that is not LDAP. */
    public static final class Greeting implements InitialContextFactory {
        @Override
        public Context getInitialContext(Hashtable<?, ?> environment) throws NamingException {
            return new InitialContext(true) {
                @Override
                public Object lookup(Name name) {
                    return "a " + name;
                }
            };
        }
    }

    @Test
    void formsAndPlainJndiNeedNoOptionalDependency(@Autowired MockMvc mvc) throws Exception {
        assertThat(List.of("org.springframework.ldap.core.ContextSource", "jakarta.validation.Validator"))
                .noneMatch(name -> ClassUtils.isPresent(name, null));
        Document page = Jsoup.parse(mvc.perform(MockMvcRequestBuilders.get("/").param("q", "&"))
                .andReturn()
                .getResponse()
                .getContentAsString());
        assertThat(page.expectFirst("#q").val()).isEqualTo("&");
        assertThat(page.select("p").text()).isEqualTo("a greeting");
    }
}
