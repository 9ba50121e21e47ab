package dev.leaftags.check;

import dev.leaftags.check.TemplateCheck.Finding;
import java.util.AbstractList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.springframework.core.NestedExceptionUtils;
import org.thymeleaf.exceptions.TemplateInputException;
import org.thymeleaf.exceptions.TemplateProcessingException;

/** Collects the mistakes and the skipped names of one check, at the places that an editor shows. */
final class Findings {

    private static final Pattern PLACE = Pattern.compile("(?s) \\(template: \".*\\)$");

    private static final Comparator<Finding> BY_PLACE =
            Comparator.comparing(Finding::file).thenComparing(Finding::line).thenComparing(Finding::column);

    private final Templates templates;
    private final Set<Finding> mistakes = new LinkedHashSet<>();
    private final Set<Finding> skipped = new LinkedHashSet<>();

    Findings(Templates templates) {
        this.templates = templates;
    }

    void add(Finding finding) {
        mistakes.add(finding);
    }

    void add(Place place, String problem) {
        add(at(place, problem));
    }

    void skip(Place place, String reason) {
        skipped.add(at(place, reason));
    }

    /** Turns the exception that rendering would throw into a finding. A theme's mistake lies in the theme's own file. */
    void add(TemplateProcessingException e, String template) {
        add(at(
                e.hasTemplateName() ? e.getTemplateName() : template,
                e.hasLineAndCol() ? e.getLine() : 1,
                e.hasLineAndCol() ? e.getCol() : 1,
                withoutPlace(e).replaceAll("\\s*\\R\\s*", " ")));
    }

    void addUnreadable(String template, TemplateInputException failure) {
        String message = withoutPlace(NestedExceptionUtils.getMostSpecificCause(failure))
                .replaceFirst("^\\(Line = \\d+, Column = \\d+\\) ", "");
        add(
                failure.hasLineAndCol()
                        ? at(template, failure.getLine(), failure.getCol(), "the template does not parse: " + message)
                        : new Finding(templates.pathOf(template), 1, 1, "the template cannot be read: " + message));
    }

    private static String withoutPlace(Throwable failure) {
        return PLACE.matcher(String.valueOf(failure.getMessage())).replaceFirst("");
    }

    private Finding at(Place place, String text) {
        return at(place.template(), place.line(), place.column(), place.subject() + ": " + text);
    }

    private Finding at(String template, int line, int column, String message) {
        return templates.sourceOf(template).finding(templates.pathOf(template), line, column, message);
    }

    TemplateCheck.Report report(int templateCount, int checked, int unreadableClasses) {
        Outcome outcome = new Outcome(
                mistakes.stream().sorted(BY_PLACE).toList(),
                skipped.stream().sorted(BY_PLACE).toList(),
                unreadableClasses);
        return new TemplateCheck.Report(outcome, templateCount, checked, skipped.size());
    }

    /**
     * The list of mistakes in a report, which also carries what the check has left out. The report cannot take that as
     * more components, since programs construct it and take it apart with the four that it has.
     */
    static final class Outcome extends AbstractList<Finding> {

        final List<Finding> skipped;
        final int unreadableClasses;

        private final List<Finding> mistakes;

        private Outcome(List<Finding> mistakes, List<Finding> skipped, int unreadableClasses) {
            this.mistakes = mistakes;
            this.skipped = skipped;
            this.unreadableClasses = unreadableClasses;
        }

        @Override
        public Finding get(int index) {
            return mistakes.get(index);
        }

        @Override
        public int size() {
            return mistakes.size();
        }
    }
}
