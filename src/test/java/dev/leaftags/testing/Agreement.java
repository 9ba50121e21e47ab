package dev.leaftags.testing;

import static org.assertj.core.api.Assertions.catchThrowable;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import dev.leaftags.Slips;
import dev.leaftags.check.TemplateCheck;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import org.assertj.core.api.ThrowableAssert;
import org.slf4j.LoggerFactory;
import org.thymeleaf.ITemplateEngine;

/**
 * Holds the check to rendering. Every page that the tests render without a slip must give no finding.
 *
 * <p>With {@code -Dcheck.seed=1}, each such page is also rendered with one misspelling, and the totals are printed.
 */
public final class Agreement {
    private static final AtomicLong SLIPS = new AtomicLong();
    private static final Long SEED = Long.getLong("check.seed");
    private static final Misspellings.Totals TOTALS = new Misspellings.Totals();

    private static final AppenderBase<ILoggingEvent> COUNTER = new AppenderBase<>() {
        @Override
        protected void append(ILoggingEvent event) {
            SLIPS.incrementAndGet();
        }
    };

    static {
        if (SEED != null) {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> System.err.println(TOTALS)));
        }
    }

    private Agreement() {}

    /** Returns how many slips have been logged so far. */
    public static synchronized long slips() {
        // Each start of a Boot application takes all appenders away.
        COUNTER.start();
        ((ch.qos.logback.classic.Logger) LoggerFactory.getLogger(Slips.class)).addAppender(COUNTER);
        return SLIPS.get();
    }

    /** Checks a template, with the classes that the beans of a model have. */
    public static List<TemplateCheck.Finding> findings(ITemplateEngine engine, String name, Map<String, ?> model) {
        TemplateCheck check = new TemplateCheck(engine);
        for (Map.Entry<String, ?> bean : model.entrySet()) {
            check = bean.getValue() == null
                    ? check
                    : check.withBean(bean.getKey(), bean.getValue().getClass());
        }
        return check.run(name).findings();
    }

    /** Returns whether rendering throws, or logs a slip. */
    public static boolean objects(ThrowableAssert.ThrowingCallable rendering) {
        long before = slips();
        return catchThrowable(rendering) != null || slips() > before;
    }

    static void misspell(String template, Predicate<String> renderingObjects, Predicate<String> checkFinds) {
        if (SEED != null) {
            Random random = new Random(SEED + template.hashCode());
            List<Misspellings.One> all = Misspellings.of(template, random);
            if (!all.isEmpty()) {
                TOTALS.add(all.get(random.nextInt(all.size())), renderingObjects, checkFinds);
            }
        }
    }
}
