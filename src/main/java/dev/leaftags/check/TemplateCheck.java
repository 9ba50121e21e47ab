package dev.leaftags.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.context.ApplicationContext;
import org.thymeleaf.ITemplateEngine;

/**
 * Reads an engine's templates in all their branches, with no request and no server, and lists their mistakes.
 *
 * <p>Spring Boot runs it at the start if {@code leaftags.check} is set. It is immutable: each {@code with} method returns
 * a changed copy.
 */
public final class TemplateCheck {
    private final ITemplateEngine engine;
    private final BeanSources sources;

    /** A mistake, at a line and a column that are counted from 1. */
    public record Finding(String file, int line, int column, String message) {
        @Override
        public String toString() {
            return file + ":" + line + ":" + column + ": " + message;
        }
    }

    /**
     * What a check has found.
     *
     * @param checked how many field names were held to a class
     * @param unchecked how many could not be, such as a computed name or one whose bean comes from outside
     */
    public record Report(List<Finding> findings, int templates, int checked, int unchecked) {
        /** Returns each name that could not be checked, with its place and the reason. */
        public List<Finding> skipped() {
            return findings instanceof Findings.Outcome outcome ? outcome.skipped : List.of();
        }

        /** Throws an {@link IllegalStateException} that lists the findings, if there are any. */
        public void requireNoFindings() {
            if (!findings.isEmpty()) {
                IllegalStateException mistakes = new IllegalStateException("The templates have mistakes:\n" + this);
                // The frames would say nothing of the templates, and would push the findings out of sight.
                mistakes.setStackTrace(new StackTraceElement[0]);
                throw mistakes;
            }
        }

        /** Returns a line for each finding, and a last one with the counts. */
        @Override
        public String toString() {
            int unreadable = findings instanceof Findings.Outcome outcome ? outcome.unreadableClasses : 0;
            return findings.stream().map(finding -> finding + "\n").collect(Collectors.joining())
                    + count(findings.size(), "finding") + " in " + count(templates, "template") + "; "
                    + count(checked, "name") + " checked, " + unchecked + " could not be"
                    + (unreadable == 0 ? "" : "; " + count(unreadable, "class file") + " could not be read");
        }

        private static String count(int number, String noun) {
            return number + " " + noun + (number == 1 ? "" : "s");
        }
    }

    /** Creates the check for an engine, whose dialects, prefixes and template resolvers it uses. */
    public TemplateCheck(ITemplateEngine engine) {
        this(engine, new BeanSources(null, List.of(), Map.of()));
    }

    private TemplateCheck(ITemplateEngine engine, BeanSources sources) {
        this.engine = engine;
        this.sources = sources;
    }

    /** Returns a copy that knows the beans of an application's controllers, and finds templates as the application does. */
    public TemplateCheck withApplication(ApplicationContext application) {
        return new TemplateCheck(engine, new BeanSources(application, sources.packages(), sources.beans()));
    }

    /** Returns a copy that looks for controllers, and for the subclasses of beans, in and below some packages. */
    public TemplateCheck withPackages(String... names) {
        return new TemplateCheck(engine, new BeanSources(sources.application(), List.of(names), sources.beans()));
    }

    /** Returns a copy that knows the class of one more bean. */
    public TemplateCheck withBean(String name, Class<?> type) {
        Map<String, Class<?>> beans = new HashMap<>(sources.beans());
        beans.put(name, type);
        return new TemplateCheck(engine, new BeanSources(sources.application(), sources.packages(), beans));
    }

    /**
     * Checks the named templates, or without names all that lie under the prefixes of the engine's resolvers.
     *
     * @throws IllegalStateException if no name is given, and no resolver has a prefix with templates under it
     */
    public Report run(String... names) {
        List<TemplateFiles.File> files = names.length > 0
                ? Stream.of(names)
                        .map(name -> new TemplateFiles.File(name, name))
                        .toList()
                : TemplateFiles.of(engine.getConfiguration(), sources.resources());
        if (files.isEmpty()) {
            throw new IllegalStateException(
                    "There is no template to check under the prefix of any template resolver; correct the prefix, or name the templates");
        }
        CheckRun run = new CheckRun(engine, sources, files);
        if (names.length == 0) {
            run.checkViewNames();
        }
        return run.checkTemplates();
    }
}
