package dev.leaftags.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.check.TemplateCheck;
import dev.leaftags.input.InputDialect;
import dev.leaftags.jndi.JndiDialect;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.springframework.util.FileSystemUtils;
import org.thymeleaf.spring6.SpringTemplateEngine;
import org.thymeleaf.templateresolver.FileTemplateResolver;

/** The check of 50 and of 500 files, each a form of 20 labelled fields and a search, on a new engine. */
@Warmup(iterations = 3, time = 2)
public class CheckBenchmark extends InTurns {
    @Param("templates")
    public String work;

    private Path folder;
    private Class<?> type;

    @Setup
    public void prepare() throws Exception {
        folder = Files.createTempDirectory("templates");
        type = Wide.record(20).getClass();
        String fields = Wide.each(
                20,
                "<div class='row'><label in:label='f%1$d'>Name</label><input in:field='f%1$d'><p th:errors='*{f%1$d}'></p></div>",
                "\n");
        for (int i = 0; i < 550; i++) {
            Path file = Files.createDirectories(folder.resolve(i < 50 ? "few" : "many"))
                    .resolve(i + ".html");
            Files.writeString(
                    file,
                    "<form th:object='${form}'>" + fields + "</form><p jndi:search='p' jndi:filter='(cn=*{q}*" + i
                            + ")' jndi:get-attribute='cn'></p>");
        }
        long start = System.nanoTime();
        assertThat(second()).hasToString("0 findings in 500 templates; 30000 names checked, 0 could not be");
        System.out.printf("%nThe first check of 500 in this JVM took %d ms%n", (System.nanoTime() - start) / 1_000_000);
    }

    @TearDown
    public void delete() throws IOException {
        FileSystemUtils.deleteRecursively(folder);
    }

    private Object check(String name) {
        FileTemplateResolver files = new FileTemplateResolver();
        files.setPrefix(folder.resolve(name) + "/");
        files.setSuffix(".html");
        SpringTemplateEngine engine = new SpringTemplateEngine();
        engine.setTemplateResolver(files);
        engine.setAdditionalDialects(Set.of(new InputDialect(), new JndiDialect()));
        return new TemplateCheck(engine).withBean("form", type).run();
    }

    @Override
    Object first() {
        return check("few");
    }

    @Override
    Object second() {
        return check("many");
    }
}
