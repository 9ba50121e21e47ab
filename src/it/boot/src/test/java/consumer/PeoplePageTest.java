package consumer;

import static org.hamcrest.Matchers.containsString;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.test.context.TestPropertySource;
import org.springframework.test.web.servlet.MockMvc;

@WebSlice
@TestPropertySource(properties = "leaftags.jndi.ldif=classpath:people.ldif")
class PeoplePageTest {
    @Test
    void findsAUnit(@Autowired MockMvc mvc) throws Exception {
        mvc.perform(get("/?q=sal")).andExpect(content().string(containsString("<p>Sales</p>")));
    }
}
