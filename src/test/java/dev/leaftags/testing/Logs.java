package dev.leaftags.testing;

import static org.assertj.core.api.Assertions.assertThatCode;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import java.util.List;
import java.util.concurrent.Callable;
import org.slf4j.LoggerFactory;

/** Collects what the library logs. */
public final class Logs {

    private Logs() {}

    public static List<String> during(Runnable work) {
        ch.qos.logback.classic.Logger logger = (ch.qos.logback.classic.Logger) LoggerFactory.getLogger("dev.leaftags");
        ListAppender<ILoggingEvent> events = new ListAppender<>();
        events.start();
        logger.addAppender(events);
        try {
            work.run();
        } finally {
            logger.detachAppender(events);
        }
        return events.list.stream().map(ILoggingEvent::getFormattedMessage).toList();
    }

    /** Collects the line of each directory operation too. */
    public static List<String> debugDuring(Callable<?> work) {
        ch.qos.logback.classic.Logger logger =
                (ch.qos.logback.classic.Logger) LoggerFactory.getLogger("dev.leaftags.directory.read.Operation");
        logger.setLevel(ch.qos.logback.classic.Level.DEBUG);
        try {
            return during(() -> assertThatCode(work::call).doesNotThrowAnyException());
        } finally {
            logger.setLevel(null);
        }
    }
}
