package dev.leaftags.testing;

import java.util.Map;
import org.thymeleaf.IEngineConfiguration;
import org.thymeleaf.templatemode.TemplateMode;
import org.thymeleaf.templateresolver.AbstractConfigurableTemplateResolver;
import org.thymeleaf.templateresource.ITemplateResource;
import org.thymeleaf.templateresource.StringTemplateResource;

/** Resolves templates from a map, so that a test holds its HTML inline. */
public final class NamedTemplates extends AbstractConfigurableTemplateResolver {
    private final Map<String, String> templates;

    public NamedTemplates(Map<String, String> templates, TemplateMode mode) {
        this.templates = templates;
        setTemplateMode(mode);
    }

    @Override
    protected ITemplateResource computeTemplateResource(
            IEngineConfiguration configuration,
            String owner,
            String name,
            String resource,
            String encoding,
            Map<String, Object> attributes) {
        return templates.containsKey(name) ? new StringTemplateResource(templates.get(name)) : null;
    }
}
