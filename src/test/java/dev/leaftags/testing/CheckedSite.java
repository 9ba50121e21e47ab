package dev.leaftags.testing;

import dev.leaftags.check.TemplateCheck;
import dev.leaftags.input.InputDialect;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.context.support.GenericApplicationContext;
import org.thymeleaf.spring6.SpringTemplateEngine;
import org.thymeleaf.templateresolver.FileTemplateResolver;

/** Some templates in a folder and some controllers, for the check to read. */
public final class CheckedSite {

    private final Path folder;
    private final GenericApplicationContext application = new GenericApplicationContext();
    private final SpringTemplateEngine engine = new SpringTemplateEngine();

    public CheckedSite(Path folder, Class<?>... controllers) {
        this.folder = folder;
        Stream.of(controllers).forEach(type -> application.registerBean(type, bean -> bean.setLazyInit(true)));
        FileTemplateResolver files = new FileTemplateResolver();
        files.setPrefix(folder + "/");
        files.setSuffix(".html");
        engine.setTemplateResolver(files);
        engine.addDialect(new InputDialect());
    }

    public CheckedSite template(String name, String markup) {
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.writeString(folder.resolve(name + ".html"), markup);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return this;
    }

    public CheckedSite bean(String name, Object bean) {
        application.getBeanFactory().registerSingleton(name, bean);
        return this;
    }

    public SpringTemplateEngine engine() {
        return engine;
    }

    public TemplateCheck check() {
        if (!application.isActive()) {
            application.refresh();
        }
        return new TemplateCheck(engine).withApplication(application);
    }

    public List<String> findings(String... names) {
        return lines(check().run(names).findings());
    }

    public List<String> skipped() {
        return lines(check().run().skipped());
    }

    private List<String> lines(List<TemplateCheck.Finding> findings) {
        return findings.stream()
                .map(finding -> finding.toString().replace(folder + "/", ""))
                .toList();
    }
}
