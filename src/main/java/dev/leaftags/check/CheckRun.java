package dev.leaftags.check;

import dev.leaftags.Slips;
import dev.leaftags.input.InputDialect;
import dev.leaftags.input.element.In;
import dev.leaftags.jndi.JndiCheck;
import dev.leaftags.jndi.JndiDialect;
import dev.leaftags.template.Vocabulary;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.util.FileCopyUtils;
import org.thymeleaf.IEngineConfiguration;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.EngineContext;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.dialect.IProcessorDialect;
import org.thymeleaf.engine.TemplateData;
import org.thymeleaf.engine.TemplateModel;
import org.thymeleaf.exceptions.TemplateInputException;
import org.thymeleaf.exceptions.TemplateProcessingException;
import org.thymeleaf.templateresource.ITemplateResource;

/** One check of some templates. */
final class CheckRun {
    private static final Pattern PLACE = Pattern.compile("(?s) \\(template: \".*\\)$");

    final BeanClasses beans;
    final @Nullable Vocabulary<In> input;
    final @Nullable JndiCheck jndi;
    final Looks looks = new Looks();
    int checked;
    int unchecked;

    private final IEngineConfiguration configuration;
    private final TemplateData noTemplate = emptyTemplate();
    private final Set<TemplateCheck.Finding> findings = new LinkedHashSet<>();

    CheckRun(IEngineConfiguration configuration, BeanClasses beans) {
        this.configuration = configuration;
        this.beans = beans;
        this.input = prefixOf(InputDialect.class)
                .map(prefix -> new Vocabulary<>(In.class, prefix, Slips.FAIL))
                .orElse(null);
        this.jndi = prefixOf(JndiDialect.class).map(JndiCheck::new).orElse(null);
    }

    private Optional<String> prefixOf(Class<? extends IProcessorDialect> type) {
        return configuration.getDialectConfigurations().stream()
                .filter(one -> type.isInstance(one.getDialect()))
                .map(one -> one.isPrefixSpecified()
                        ? one.getPrefix()
                        : type.cast(one.getDialect()).getPrefix())
                .findFirst();
    }

    TemplateCheck.Report check(List<TemplateFiles.File> files) {
        files.forEach(this::check);
        looks.check();
        return new TemplateCheck.Report(
                findings.stream()
                        .sorted(Comparator.comparing(TemplateCheck.Finding::file)
                                .thenComparing(TemplateCheck.Finding::line)
                                .thenComparing(TemplateCheck.Finding::column))
                        .toList(),
                files.size(),
                checked,
                unchecked);
    }

    private void check(TemplateFiles.File file) {
        try {

            TemplateModel model = configuration
                    .getTemplateManager()
                    .parseStandalone(contextOf(noTemplate), file.name(), null, null, false, true);
            if (model.getTemplateMode().isMarkup()) {
                SourceText source = read(model.getTemplateData().getTemplateResource());
                new TemplateWalk(
                                this,
                                contextOf(model.getTemplateData()),
                                model,
                                source,
                                reading -> attempt(reading, file, source))
                        .walk();
            }
        } catch (TemplateInputException e) {
            findings.add(unreadable(file, e));
        }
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

    private ITemplateContext contextOf(TemplateData template) {
        return new EngineContext(configuration, template, null, Locale.ROOT, Map.of());
    }

    private static SourceText read(ITemplateResource template) {
        try {
            return new SourceText(FileCopyUtils.copyToString(template.reader()));
        } catch (IOException e) {
            return new SourceText("");
        }
    }

    private SourceText sourceOf(TemplateFiles.File file) {
        return configuration.getTemplateResolvers().stream()
                .flatMap(
                        resolver -> Stream.ofNullable(resolver.resolveTemplate(configuration, null, file.name(), null)))
                .findFirst()
                .map(resolution -> read(resolution.getTemplateResource()))
                .orElse(new SourceText(""));
    }

    private TemplateCheck.Finding unreadable(TemplateFiles.File file, Exception failure) {
        Throwable cause = NestedExceptionUtils.getMostSpecificCause(failure);
        String message = PLACE.matcher(String.valueOf(cause.getMessage()))
                .replaceFirst("")
                .replaceFirst("^\\(Line = \\d+, Column = \\d+\\) ", "");
        return failure instanceof TemplateInputException placed && placed.hasLineAndCol()
                ? sourceOf(file)
                        .finding(
                                file.path(),
                                placed.getLine(),
                                placed.getCol(),
                                "the template does not parse: " + message)
                : new TemplateCheck.Finding(file.path(), 1, 1, "the template cannot be read: " + message);
    }

    /** Turns the exception that rendering would throw into a finding. A theme's mistake lies in the theme's own file. */
    private void attempt(Runnable reading, TemplateFiles.File file, SourceText source) {
        try {
            reading.run();
        } catch (TemplateProcessingException e) {
            String message = PLACE.matcher(String.valueOf(e.getMessage()))
                    .replaceFirst("")
                    .replaceAll("\\s*\\R\\s*", " ");
            int line = e.hasLineAndCol() ? e.getLine() : 1;
            int column = e.hasLineAndCol() ? e.getCol() : 1;
            findings.add(
                    !e.hasTemplateName() || e.getTemplateName().equals(file.name())
                            ? source.finding(file.path(), line, column, message)
                            : new TemplateCheck.Finding(
                                    file.path().replace(file.name(), e.getTemplateName()), line, column, message));
        }
    }
}
