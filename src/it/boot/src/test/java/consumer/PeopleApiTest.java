package consumer;

import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.when;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.jsonPath;

import dev.leaftags.client.DirectoryClient;
import dev.leaftags.directory.Entry;
import dev.leaftags.directory.Results;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.mockito.Answers;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.test.context.bean.override.mockito.MockitoBean;
import org.springframework.test.web.servlet.MockMvc;

@WebSlice
class PeopleApiTest {
    @MockitoBean(answers = Answers.RETURNS_DEEP_STUBS)
    DirectoryClient directory;

    @Test
    void showsAllValues(@Autowired MockMvc mvc) throws Exception {
        Entry ada = Entry.of("uid=ada,o=x", Map.of("mail", List.of("a@example.com", "q@example.com")));
        when(directory.search(any()).param("q", "ada").results()).thenReturn(Results.of(List.of(ada)));

        mvc.perform(get("/api/people?q=ada"))
                .andExpect(jsonPath("$[0].dn").value("uid=ada,o=x"))
                .andExpect(jsonPath("$[0].mail[1]").value("q@example.com"));
    }
}
