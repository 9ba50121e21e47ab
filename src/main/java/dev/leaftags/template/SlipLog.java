package dev.leaftags.template;

import dev.leaftags.Slips;
import dev.leaftags.support.BoundedCache;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.thymeleaf.exceptions.TemplateProcessingException;
import org.thymeleaf.model.IProcessableElementTag;

/** Deals with one dialect's slips, as the application has chosen. Thread-safe. */
final class SlipLog {
    private static final Logger LOG = LoggerFactory.getLogger(Slips.class);
    private static final int MOST_PLACES = 10_000;

    private final Slips policy;
    private final BoundedCache<Place, AtomicBoolean> logged = new BoundedCache<>(MOST_PLACES);

    /** A template's name may be its whole text, so only its hash is kept. */
    private record Place(int template, int line, int column, String topic) {}

    SlipLog(Slips policy) {
        this.policy = policy;
    }

    /** Throws, logs or ignores. The topic tells several slips of one element apart. */
    void report(IProcessableElementTag tag, String topic, Supplier<TemplateProcessingException> slip) {
        if (policy == Slips.FAIL) {
            throw slip.get();
        }
        if (policy == Slips.WARN) {
            warn(tag, topic, slip);
        }
    }

    /** Logs once for each place, whatever the policy. */
    void warn(IProcessableElementTag tag, String topic, Supplier<TemplateProcessingException> problem) {
        Place place = new Place(Objects.hashCode(tag.getTemplateName()), tag.getLine(), tag.getCol(), topic);
        if (!logged.get(place, unused -> new AtomicBoolean()).getAndSet(true)) {
            LOG.warn(problem.get().getMessage());
        }
    }
}
