package dev.leaftags.sample.embedded;

import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** Has Boot print what is wrong with the file, and no stack trace. */
final class LdifFailureAnalyzer extends AbstractFailureAnalyzer<LdifException> {

    @Override
    protected FailureAnalysis analyze(Throwable failure, LdifException cause) {
        return new FailureAnalysis(cause.getMessage(), "Correct that and start again. Nothing was served.", cause);
    }
}
