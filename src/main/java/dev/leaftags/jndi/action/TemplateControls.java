package dev.leaftags.jndi.action;

import dev.leaftags.template.ControlNames;
import dev.leaftags.template.ParsedTemplates;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.TemplateData;
import org.thymeleaf.model.IModel;

/** Knows the controls of the templates that are being rendered, and reads one again only when it is parsed anew. Thread-safe. */
final class TemplateControls {
    private final Map<TemplateData, ControlNames> byTemplate = Collections.synchronizedMap(new WeakHashMap<>());

    /** Returns the controls of the whole template, of which only a fragment may be rendered. */
    ControlNames of(ITemplateContext context) {
        TemplateData template = context.getTemplateData();
        ControlNames known = byTemplate.get(template);
        if (known == null) {
            IModel parsed = ParsedTemplates.whole(context, template);
            known = parsed == null ? new ControlNames(Set.of(), Set.of()) : ControlNames.in(parsed);
            byTemplate.put(template, known);
        }
        return known;
    }
}
