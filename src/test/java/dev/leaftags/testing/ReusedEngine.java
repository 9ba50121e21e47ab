package dev.leaftags.testing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.context.MessageSource;
import org.thymeleaf.dialect.IDialect;
import org.thymeleaf.spring6.SpringTemplateEngine;
import org.thymeleaf.templatemode.TemplateMode;

/** One engine for many pages, since starting an engine takes longer than rendering a page. */
public final class ReusedEngine {
    private final Map<String, String> templates = new HashMap<>();
    private final List<IDialect> dialects;
    private SpringTemplateEngine engine;
    private long slips = -1;

    /** The messages of the templates, if they have any. */
    public MessageSource messages;

    public ReusedEngine(IDialect... dialects) {
        this.dialects = List.of(dialects);
    }

    /** Returns the engine, which now has these templates and no others. */
    public SpringTemplateEngine with(Map<String, String> wanted) {
        // An engine logs a slip only once for each place, so after one it is replaced.
        if (slips != Agreement.slips()) {
            slips = Agreement.slips();
            engine = new SpringTemplateEngine();
            engine.setTemplateResolver(new NamedTemplates(templates, TemplateMode.HTML));
            dialects.forEach(engine::addDialect);
            if (messages != null) {
                engine.setTemplateEngineMessageSource(messages);
            }
        }
        if (!templates.equals(wanted)) {
            templates.clear();
            templates.putAll(wanted);
            engine.clearTemplateCache();
        }
        return engine;
    }
}
