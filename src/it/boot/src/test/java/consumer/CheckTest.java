package consumer;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.springframework.test.context.TestContextManager;
import org.springframework.test.context.TestPropertySource;

class CheckTest {

    @WebSlice
    @TestPropertySource(properties = "spring.thymeleaf.prefix=classpath:/mistaken/")
    static class Slice {}

    @Test
    void aMistakeInARareBranchStopsTheWebSlice() {
        assertThatThrownBy(() -> new TestContextManager(Slice.class).prepareTestInstance(new Slice()))
                .hasStackTraceContaining("mistaken/rare.html:1:29: in:feild on <input>");
    }
}
