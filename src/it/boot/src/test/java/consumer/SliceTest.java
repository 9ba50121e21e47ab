package consumer;

import static org.assertj.core.api.Assertions.assertThat;

import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;

@WebSlice
class SliceTest {

    @Test
    void bothDialectsAreInTheWebSlice(@Autowired MockMvc mvc) throws Exception {
        Document page = Jsoup.parse(mvc.perform(MockMvcRequestBuilders.get("/").param("q", "&"))
                .andReturn()
                .getResponse()
                .getContentAsString());
        assertThat(page.expectFirst("label[for=q] + #q").val()).isEqualTo("&");
        assertThat(page.select("p")).as("the slice has no directory").isEmpty();
    }
}
