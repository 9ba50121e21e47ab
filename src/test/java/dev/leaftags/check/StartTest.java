package dev.leaftags.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.leaftags.autoconfigure.LeaftagsAutoConfiguration;
import dev.leaftags.input.InputDialect;
import dev.leaftags.testing.Logs;
import jakarta.validation.Valid;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.autoconfigure.AutoConfigurationPackage;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.thymeleaf.ThymeleafAutoConfiguration;
import org.springframework.boot.diagnostics.FailureAnalyzer;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.io.support.SpringFactoriesLoader;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.spring6.SpringTemplateEngine;
import org.thymeleaf.templateresolver.FileTemplateResolver;

/** The check at the start of an application, on real files. */
class StartTest {
    @TempDir
    Path folder;

    record Signup(String email) {}

    record Login(String user) {}

    record Search(String words) {}

    @Controller
    static class Signups {
        @PostMapping("/")
        void save(@Valid Signup signup, BindingResult errors, @ModelAttribute("form") Login form) {}
    }

    /** A slice would not have this one as a bean. */
    @Controller
    static class Searches {
        @ModelAttribute("form")
        Search form() {
            return new Search("");
        }

        @GetMapping("/other")
        void other(Model model) {
            model.addAttribute("signup", new Login(""));
        }
    }

    @Configuration
    @AutoConfigurationPackage
    static class Application {}

    private void write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }

    private ApplicationContextRunner runner(String check) {
        return new ApplicationContextRunner()
                .withConfiguration(
                        AutoConfigurations.of(LeaftagsAutoConfiguration.class, ThymeleafAutoConfiguration.class))
                .withUserConfiguration(Application.class)
                .withBean(Signups.class)
                .withPropertyValues("leaftags.check=" + check);
    }

    @Test
    void allFindingsOfFoldersAndJarsStopTheStartTogether() throws IOException {
        write(
                "my classes/templates/a/b.html",
                "<form th:object='${signup}'>\n<input th:field='*{emial}'><input th:field='*{email}'><input th:field='${form.words}'><input th:field='*{user}'></form>");
        write("my classes/templates/broken.html", "<!--/*\n*/--><p>\n<input a='1' a='2'>");
        write("my classes/templates/feed.xml", "<feed><entry jndi:serach='p'/></feed>");
        write("my classes/templates/old.html/app.js.html", "<p></p>");
        write("my classes/templates/notes.txt", "<p in:feild>");
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(folder.resolve("lib.jar")))) {
            jar.putNextEntry(new JarEntry("templates/"));
            jar.putNextEntry(new JarEntry("templates/shared ü.html"));
            jar.write("<input in:feild='x'>".getBytes(StandardCharsets.UTF_8));
        }
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {
                    folder.resolve("my classes").toUri().toURL(),
                    folder.resolve("lib.jar").toUri().toURL()
                },
                getClass().getClassLoader())) {
            runner("fail")
                    .withClassLoader(loader)
                    .run(application -> assertThat(application
                                    .getStartupFailure()
                                    .getMessage()
                                    .lines()
                                    .skip(1)
                                    .map(line -> line.replaceFirst(": .*", "")))
                            .containsExactly(
                                    "templates/a/b.html:2:8",
                                    "templates/broken.html:3:14",
                                    "templates/feed.xml:1:14",
                                    "templates/shared ü.html:1:8",
                                    "4 findings in 5 templates; 4 names checked, 0 could not be"));
            assertThat(Logs.during(() -> runner("warn")
                            .withClassLoader(loader)
                            .run(application -> assertThat(application).hasNotFailed())))
                    .singleElement()
                    .asString()
                    .contains("4 findings");
            runner("off")
                    .withClassLoader(loader)
                    .run(application -> assertThat(application
                                    .getBean(SpringTemplateEngine.class)
                                    .isInitialized())
                            .isFalse());
        }
    }

    @Test
    void anyEngineIsCheckedWithItsDecoupledLogicAndItsThemes() throws IOException {
        write("page.html", "<input id='a'><p in:theme='/mine'></p>");
        write("page.th.xml", "<thlogic><attr sel='#a' in:field='${signup.emial}'/></thlogic>");
        write("mine.html", "<div data-extends='nothing'></div>");
        FileTemplateResolver files = new FileTemplateResolver();
        files.setPrefix(folder.toString());
        files.setSuffix(".html");
        files.setUseDecoupledLogic(true);
        TemplateEngine engine = new TemplateEngine();
        engine.setTemplateResolver(files);
        engine.addDialect(new InputDialect());
        TemplateCheck check = new TemplateCheck(engine).withBean("signup", Signup.class);
        assertThat(check.run().findings())
                .extracting(TemplateCheck.Finding::file)
                .containsExactly(folder + "/mine.html", folder + "/page.html");
        assertThat(check.run("/absent").findings()).singleElement().asString().contains("cannot be read");
        assertThatIllegalStateException()
                .isThrownBy(new TemplateCheck(new TemplateEngine())::run)
                .withMessageContaining("no template to check");
    }

    @Test
    void bootPrintsTheFindingsWithoutAStackTrace() throws IOException {
        write("page.html", "<input in:feild='x'>");

        runner("fail")
                .withPropertyValues("spring.thymeleaf.prefix=file:" + folder + "/")
                .run(application -> assertThat(SpringFactoriesLoader.forDefaultResourceLocation()
                                .load(FailureAnalyzer.class, (type, name, needsArguments) -> {})
                                .stream()
                                .flatMap(analyzer ->
                                        Stream.ofNullable(analyzer.analyze(application.getStartupFailure()))))
                        .singleElement()
                        .satisfies(analysis -> {
                            assertThat(analysis.getDescription())
                                    .contains("page.html:1:8: ", "1 finding in 1 template");
                            assertThat(analysis.getAction()).contains("leaftags.check=warn");
                        }));
    }
}
