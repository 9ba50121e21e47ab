package dev.leaftags.sample.web;

import dev.leaftags.sample.ldap.Mapping;
import dev.leaftags.sample.ldap.Server;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.dialect.AbstractProcessorDialect;
import org.thymeleaf.engine.AttributeName;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.IProcessor;
import org.thymeleaf.processor.element.AbstractAttributeTagProcessor;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.standard.StandardDialect;
import org.thymeleaf.standard.processor.StandardEachTagProcessor;
import org.thymeleaf.templatemode.TemplateMode;

/**
 * Lets the templates use the standard names of attributes on every server. Where a role has another attribute, such as
 * {@code department} for {@code ou} on Active Directory, this puts that name into the {@code jndi:} attributes.
 */
@Component
class RoleDialect extends AbstractProcessorDialect {
    /** The name's role goes by {@code displayName}, since {@code cn} must stay itself. */
    private static final Map<String, String> ROLES = Mapping.STANDARD.keySet().stream()
            .collect(Collectors.toMap(
                    role -> role.equals("name") ? "displayName" : Mapping.STANDARD.getOrDefault(role, role),
                    role -> role));

    private static final Pattern LISTED = Pattern.compile("(?<=^|,)\\w+(?=,|$)");
    private static final Pattern COMPARED = Pattern.compile("(?<=\\()\\w+(?==)");

    private final Server server;

    RoleDialect(Server server) {
        super("Roles", "jndi", StandardDialect.PROCESSOR_PRECEDENCE);
        this.server = server;
    }

    @Override
    public Set<IProcessor> getProcessors(String prefix) {
        return Set.of(
                new Renaming(prefix, "get-attribute", LISTED),
                new Renaming(prefix, "attributes", LISTED),
                new Renaming(prefix, "by", LISTED),
                new Renaming(prefix, "filter", COMPARED));
    }

    private final class Renaming extends AbstractAttributeTagProcessor {
        private final Pattern names;

        Renaming(String prefix, String attribute, Pattern names) {
            super(
                    TemplateMode.HTML,
                    prefix,
                    null,
                    false,
                    attribute,
                    true,
                    StandardEachTagProcessor.PRECEDENCE + 1,
                    false);
            this.names = names;
        }

        @Override
        protected void doProcess(
                ITemplateContext context,
                IProcessableElementTag tag,
                AttributeName attribute,
                @Nullable String value,
                IElementTagStructureHandler handler) {
            String written = Objects.toString(value, "");
            String renamed = names.matcher(written)
                    .replaceAll(name -> ROLES.containsKey(name.group())
                            ? server.mapping().of(ROLES.get(name.group()))
                            : name.group());
            if (!renamed.equals(written)) {
                handler.setAttribute(tag.getAttribute(attribute).getAttributeCompleteName(), renamed);
            }
        }
    }
}
