package dev.leaftags.jndi;

import dev.leaftags.template.ControlNames;
import java.io.IOException;
import java.io.Reader;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.slf4j.LoggerFactory;
import org.springframework.util.FileCopyUtils;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.TemplateData;
import org.thymeleaf.exceptions.TemplateInputException;

/** Knows the controls of the templates that are being rendered, and reads one again only when it is parsed anew. Thread-safe. */
final class TemplateControls {
    private final Map<TemplateData, ControlNames> byTemplate = Collections.synchronizedMap(new WeakHashMap<>());

    /** Returns the controls of the whole template, of which only a fragment may be rendered. */
    ControlNames of(ITemplateContext context) {
        TemplateData template = context.getTemplateData();
        ControlNames known = byTemplate.get(template);
        if (known == null) {
            known = read(template, context);
            byTemplate.put(template, known);
        }
        return known;
    }

    private static ControlNames read(TemplateData template, ITemplateContext context) {
        try (Reader source = template.getTemplateResource().reader()) {
            return ControlNames.in(context.getConfiguration()
                    .getTemplateManager()
                    .parseString(template, FileCopyUtils.copyToString(source), 0, 0, null, false));
        } catch (IOException | TemplateInputException e) {
            LoggerFactory.getLogger(TemplateControls.class)
                    .debug("A template could not be read again, so no hole is checked", e);
            return new ControlNames(Set.of(), Set.of());
        }
    }
}
