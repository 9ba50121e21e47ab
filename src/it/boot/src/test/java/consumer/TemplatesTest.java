package consumer;

import dev.leaftags.check.TemplateCheck;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.context.ApplicationContext;
import org.thymeleaf.ITemplateEngine;

@SpringBootTest({"leaftags.check=off", "spring.main.banner-mode=off"})
class TemplatesTest {
    @Test
    void areSound(@Autowired ITemplateEngine engine, @Autowired ApplicationContext app) {
        TemplateCheck check = new TemplateCheck(engine).withApplication(app).withPackages("consumer");
        check.run().requireNoFindings();
    }
}
