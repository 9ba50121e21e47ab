package dev.leaftags.check;

import dev.leaftags.Slips;
import dev.leaftags.check.code.ClassScan;
import dev.leaftags.input.InputDialect;
import dev.leaftags.input.element.In;
import dev.leaftags.jndi.JndiDialect;
import dev.leaftags.jndi.action.JndiCheck;
import dev.leaftags.template.Vocabulary;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.IEngineConfiguration;
import org.thymeleaf.ITemplateEngine;
import org.thymeleaf.dialect.IProcessorDialect;
import org.thymeleaf.engine.TemplateModel;
import org.thymeleaf.exceptions.TemplateInputException;
import org.thymeleaf.spring6.dialect.SpringStandardDialect;

/** One check of some templates, with the parts that all of its walks share. */
final class CheckRun {

    final Templates templates;
    final Findings findings;
    final Views views;
    final DeclaredProperties properties;
    final Conditions conditions;
    final Verdicts verdicts = new Verdicts(this);
    final Looks looks = new Looks();
    final @Nullable Vocabulary<In> input;
    final @Nullable JndiCheck jndi;

    /** Whether the engine has Spring's dialect, without which {@code th:field} is an attribute like any other. */
    final boolean hasSpringFields;

    private final ITemplateEngine engine;
    private final BeanSources sources;
    private final List<TemplateFiles.File> files;
    private final ClassScan scan;

    CheckRun(ITemplateEngine engine, BeanSources sources, List<TemplateFiles.File> files) {
        IEngineConfiguration configuration = engine.getConfiguration();
        this.engine = engine;
        this.sources = sources;
        this.files = files;
        this.scan = new ClassScan(sources.resources());
        this.templates = new Templates(configuration, files);
        this.findings = new Findings(templates);
        this.views = new Views(sources, scan);
        this.properties = new DeclaredProperties(scan);
        this.input = prefixOf(InputDialect.class, configuration)
                .map(prefix -> new Vocabulary<>(In.class, prefix, Slips.FAIL))
                .orElse(null);
        this.jndi =
                prefixOf(JndiDialect.class, configuration).map(JndiCheck::new).orElse(null);
        this.hasSpringFields =
                prefixOf(SpringStandardDialect.class, configuration).isPresent();
        this.conditions = new Conditions(configuration, input);
    }

    private static Optional<String> prefixOf(
            Class<? extends IProcessorDialect> type, IEngineConfiguration configuration) {
        return configuration.getDialectConfigurations().stream()
                .filter(one -> type.isInstance(one.getDialect()))
                .map(one -> one.isPrefixSpecified()
                        ? one.getPrefix()
                        : type.cast(one.getDialect()).getPrefix())
                .findFirst();
    }

    /** Reports the handlers whose views are missing, which only a check of all templates is asked about. */
    void checkViewNames() {
        new MissingViews(this, scan, sources.application()).check(engine);
    }

    TemplateCheck.Report checkTemplates() {
        files.forEach(file -> check(file.name()));
        looks.check();
        int checked = verdicts.conclude();
        return findings.report(files.size(), checked, scan.unreadableCount());
    }

    private void check(String template) {
        try {
            TemplateModel whole = templates.parse(template, null);
            if (!whole.getTemplateMode().isMarkup()) {
                return;
            }
            Visit page = Visit.of(this, whole, views.of(template), null);
            walk(whole, page);
            views.partsOf(template)
                    .forEach((selector, shown) -> templates
                            .fragment(template, selector)
                            .ifPresent(part -> walk(part, Visit.of(this, part, shown, page))));
        } catch (TemplateInputException e) {
            findings.addUnreadable(template, e);
        }
    }

    private void walk(TemplateModel markup, Visit visit) {
        new TemplateWalk(visit, new FragmentCalls(this)).walk(markup, new NameScope(visit), false);
    }
}
