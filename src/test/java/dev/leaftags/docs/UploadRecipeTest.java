package dev.leaftags.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.testing.Mvc;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.test.web.servlet.MvcResult;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;

/** The manual's recipe for an upload, from its own text. */
class UploadRecipeTest {
    @ParameterizedTest
    @CsvSource({
        "0, 30, Choose a file",
        "0, x, Choose a file",
        "1000001, 30, Choose a file of at most 1 MB",
        "10, 30, ''"
    })
    void aMissingOrLargeFileIsExplainedAndTheRestIsKept(int size, String age, String message) throws Exception {
        MvcResult result = Mvc.of(new ApplyController(), Map.of("apply", Example.named("uploads.md", "apply")))
                .build()
                .perform(MockMvcRequestBuilders.multipart("/apply")
                        .file("cv", new byte[size])
                        .param("name", "Ada")
                        .param("age", age))
                .andReturn();
        assertThat(Mvc.page(result).select("#cv[aria-invalid] ~ .errors").text())
                .isEqualTo(message);
        assertThat(Mvc.page(result).select("#name").val()).isEqualTo(message.isEmpty() ? "" : "Ada");
        assertThat(result.getResponse().getStatus()).isEqualTo(message.isEmpty() ? 302 : 200);
    }
}
