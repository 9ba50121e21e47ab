package dev.leaftags.testing;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.thymeleaf.dialect.IDialect;
import org.thymeleaf.spring6.SpringTemplateEngine;
import org.thymeleaf.templatemode.TemplateMode;

/**
 * One engine for many generated pages, since starting an engine takes longer than rendering a page. It logs a slip only
 * once for each place, so it does not suit a test that reads the log.
 */
public final class ReusedEngine {
    private final Map<String, String> templates = new HashMap<>();
    private final SpringTemplateEngine engine = new SpringTemplateEngine();

    public ReusedEngine(IDialect... dialects) {
        engine.setTemplateResolver(new NamedTemplates(templates, TemplateMode.HTML));
        Stream.of(dialects).forEach(engine::addDialect);
    }

    /** Returns the engine, which now has these templates and no others. */
    public SpringTemplateEngine with(Map<String, String> wanted) {
        if (!templates.equals(wanted)) {
            templates.clear();
            templates.putAll(wanted);
            engine.clearTemplateCache();
        }
        return engine;
    }
}
