package dev.leaftags.check;

import dev.leaftags.support.Spelling;
import dev.leaftags.template.NamedFragment;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.FileCopyUtils;
import org.springframework.util.StringUtils;
import org.thymeleaf.IEngineConfiguration;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.EngineContext;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.TemplateData;
import org.thymeleaf.engine.TemplateModel;
import org.thymeleaf.exceptions.TemplateEngineException;
import org.thymeleaf.exceptions.TemplateInputException;
import org.thymeleaf.templateresolver.TemplateResolution;
import org.thymeleaf.templateresource.ITemplateResource;

/** Finds, reads and parses an engine's templates without rendering them. */
final class Templates {

    private final IEngineConfiguration configuration;
    private final ITemplateContext outside;
    private final Map<String, TemplateFiles.File> files = new HashMap<>();
    private final Map<String, SourceText> sources = new HashMap<>();
    private final Map<NamedFragment, Optional<TemplateModel>> fragments = new HashMap<>();

    Templates(IEngineConfiguration configuration, List<TemplateFiles.File> listed) {
        this.configuration = configuration;
        this.outside = contextOf(emptyTemplate());
        listed.forEach(file -> files.putIfAbsent(plainName(file.name()), file));
    }

    /** Returns one spelling for the names that lead to the same file, such as {@code /a/b} and {@code a/b.html}. */
    static String plainName(String name) {
        return StringUtils.trimLeadingCharacter(StringUtils.cleanPath(name), '/')
                .replaceFirst("\\.html$", "");
    }

    private TemplateFiles.File fileOf(String name) {
        return files.getOrDefault(plainName(name), new TemplateFiles.File(name, name));
    }

    String pathOf(String name) {
        return fileOf(name).path();
    }

    /**
     * Thymeleaf parses a template only for the context of another. In 3.1.3 only an engine can create the data of such a
     * template, so one renders an empty text, and that data is taken from it.
     */
    private static TemplateData emptyTemplate() {
        List<TemplateData> created = new ArrayList<>();
        TemplateEngine engine = new TemplateEngine();
        engine.clearDialects();
        engine.setEngineContextFactory((configuration, template, attributes, context) -> {
            created.add(template);
            return new EngineContext(configuration, template, attributes, Locale.ROOT, Map.of());
        });
        engine.process("", new org.thymeleaf.context.Context());
        return created.get(0);
    }

    ITemplateContext contextOf(TemplateData template) {
        return new EngineContext(configuration, template, null, Locale.ROOT, Map.of());
    }

    /**
     * Parses a template, or the part of it that a selector picks.
     *
     * @throws TemplateInputException if there is no such template, or it does not parse
     */
    TemplateModel parse(String name, @Nullable String selector) {
        return configuration
                .getTemplateManager()
                .parseStandalone(outside, name, selector == null ? null : Set.of(selector), null, false, true);
    }

    /** Returns what an insertion gets; empty if that is nothing, or if the template does not parse. */
    Optional<TemplateModel> fragment(String template, @Nullable String selector) {
        return fragments.computeIfAbsent(new NamedFragment(fileOf(template).name(), selector), named -> {
            try {
                // Every parse has an event for its start and one for its end.
                return exists(template)
                        ? Optional.of(parse(named.template(), selector)).filter(markup -> markup.size() > 2)
                        : Optional.empty();
            } catch (TemplateEngineException | IllegalArgumentException reportedForThatTemplate) {
                return Optional.empty();
            }
        });
    }

    boolean exists(String name) {
        return files.containsKey(plainName(name))
                || resourceOf(name).filter(ITemplateResource::exists).isPresent();
    }

    String describeMissing(String name) {
        return "there is no template \"" + name + '"'
                + Spelling.closest(plainName(name), files.keySet())
                        .map(meant -> "; did you mean " + meant + "?")
                        .orElse("");
    }

    SourceText sourceOf(String name) {
        return sources.computeIfAbsent(
                fileOf(name).name(),
                known -> new SourceText(resourceOf(known).map(Templates::read).orElse("")));
    }

    private Optional<ITemplateResource> resourceOf(String name) {
        return configuration.getTemplateResolvers().stream()
                .flatMap(resolver -> Stream.ofNullable(resolver.resolveTemplate(configuration, null, name, null)))
                .findFirst()
                .map(TemplateResolution::getTemplateResource);
    }

    private static String read(ITemplateResource template) {
        try {
            return FileCopyUtils.copyToString(template.reader());
        } catch (IOException reportedWhenItIsParsed) {
            return "";
        }
    }
}
