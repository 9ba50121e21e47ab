package dev.leaftags.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.check.TemplateCheck;
import dev.leaftags.input.InputDialect;
import dev.leaftags.jndi.JndiDialect;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.util.FileSystemUtils;
import org.thymeleaf.spring6.SpringTemplateEngine;
import org.thymeleaf.templateresolver.FileTemplateResolver;

/**
 * The check of 50 files with 10 controllers, and of 500 with 100, on a new engine. Each file has a search, and a form of
 * 15 labelled fields and five calls of a shared field fragment.
 */
@Warmup(iterations = 3, time = 2)
public class CheckBenchmark extends InTurns {

    private static final int PAGES_OF_A_CONTROLLER = 5;

    private static final String CONTROLLER = """
            package %1$s;
            import org.springframework.ui.Model;
            import org.springframework.web.bind.annotation.*;
            @org.springframework.stereotype.Controller
            public class C%2$d {
                record Form(%3$s) {}
                private final String folder = String.valueOf("c%2$d/");
                private java.util.function.IntFunction<java.util.Optional<Form>> store;
                private void fill(Model model, String name, Object bean) {
                    model.addAttribute(name, bean).addAttribute("title", name);
                }
                %4$s
            }
            """;

    private static final String HANDLERS = """
            @GetMapping("/%1$d") String show%1$d(int id, Model model) {
                fill(model, "form", store.apply(id).get());
                return folder + "%1$d";
            }
            @PostMapping("/%1$d") String save%1$d(@ModelAttribute("form") Form form, boolean saved) {
                return saved ? "redirect:/" : folder + "%1$d";
            }
            """;

    @Param("templates")
    public String work;

    private Path folder;

    @Setup
    public void prepare() throws Exception {
        folder = Files.createTempDirectory("templates");
        writeApplication("few", 10);
        writeApplication("many", 100);
        long start = System.nanoTime();
        assertThat(second()).hasToString("0 findings in 501 templates; 25000 names checked, 0 could not be");
        System.out.printf("%nThe first check of 500 in this JVM took %d ms%n", (System.nanoTime() - start) / 1_000_000);
    }

    private void writeApplication(String name, int controllers) throws Exception {
        Path templates = Files.createDirectories(folder.resolve("templates/" + name));
        Files.writeString(
                templates.resolve("parts.html"),
                "<p th:fragment='field(name)'><input th:field='*{__${name}__}'><b th:errors='*{__${name}__}'></b></p>");
        String fields = Wide.each(
                        15,
                        "<div class='row'><label in:label='f%1$d'>Name</label><input in:field='f%1$d'><p th:errors='*{f%1$d}'></p></div>",
                        "\n")
                + Wide.each(5, "<p th:replace=\"~{parts :: field('f%d')}\"></p>", "\n");
        // The compiler runs in a process of its own, so that it does not warm this JVM up.
        List<String> javac = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "javac").toString(),
                "-proc:none",
                "-cp",
                System.getProperty("java.class.path"),
                "-d",
                folder.toString()));
        for (int c = 0; c < controllers; c++) {
            String source = CONTROLLER.formatted(
                    name, c, Wide.each(20, "String f%d", ", "), Wide.each(PAGES_OF_A_CONTROLLER, HANDLERS, ""));
            javac.add(
                    Files.writeString(folder.resolve("C" + c + ".java"), source).toString());
            for (int page = 0; page < PAGES_OF_A_CONTROLLER; page++) {
                Files.writeString(
                        Files.createDirectories(templates.resolve("c" + c)).resolve(page + ".html"),
                        "<form th:object='${form}'>" + fields + "</form><p jndi:search='p' jndi:filter='(cn=*{q}*" + c
                                + page + ")' jndi:get-attribute='cn'></p>");
            }
        }
        assertThat(new ProcessBuilder(javac).inheritIO().start().waitFor()).isZero();
    }

    @TearDown
    public void delete() throws IOException {
        FileSystemUtils.deleteRecursively(folder);
    }

    private Object check(String name) throws IOException {
        FileTemplateResolver files = new FileTemplateResolver();
        files.setPrefix(folder.resolve("templates/" + name) + "/");
        files.setSuffix(".html");
        SpringTemplateEngine engine = new SpringTemplateEngine();
        engine.setTemplateResolver(files);
        engine.setAdditionalDialects(Set.of(new InputDialect(), new JndiDialect()));
        try (URLClassLoader classes = new URLClassLoader(
                        new URL[] {folder.toUri().toURL()}, getClass().getClassLoader());
                GenericApplicationContext application = new GenericApplicationContext()) {
            application.setClassLoader(classes);
            application.refresh();
            return new TemplateCheck(engine)
                    .withApplication(application)
                    .withPackages(name)
                    .run();
        }
    }

    @Override
    Object first() throws IOException {
        return check("few");
    }

    @Override
    Object second() throws IOException {
        return check("many");
    }
}
