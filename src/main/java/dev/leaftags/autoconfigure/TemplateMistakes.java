package dev.leaftags.autoconfigure;

import dev.leaftags.check.TemplateCheck;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** Stops the start of an application whose templates have mistakes. */
final class TemplateMistakes extends IllegalStateException {

    private static final long serialVersionUID = 1;

    TemplateMistakes(TemplateCheck.Report report) {
        super("The templates have mistakes:\n" + report);
    }

    /** Has Spring Boot print the findings in place of a stack trace. */
    static final class Analyzer extends AbstractFailureAnalyzer<TemplateMistakes> {

        @Override
        protected FailureAnalysis analyze(Throwable failure, TemplateMistakes cause) {
            return new FailureAnalysis(
                    cause.getMessage(),
                    "Mend the templates. To start in spite of them, set leaftags.check=warn.",
                    cause);
        }
    }
}
