package dev.leaftags.directory.read;

import dev.leaftags.directory.DirectoryException;
import dev.leaftags.directory.Entry;
import dev.leaftags.directory.Row;
import dev.leaftags.directory.Row.Origin;
import dev.leaftags.directory.Rows;
import dev.leaftags.directory.read.attempt.Attempt;
import dev.leaftags.directory.read.attempt.OperationRunner;
import dev.leaftags.directory.read.session.Answer;
import dev.leaftags.directory.read.session.Operation;
import dev.leaftags.directory.read.session.Query;
import java.lang.ref.Cleaner;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import javax.naming.ConfigurationException;
import javax.naming.LimitExceededException;
import javax.naming.NamingException;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Hands on a search's entries, and asks for the server's next page when one is used up. */
final class EntryStream implements Spliterator<Entry> {
    private static final Cleaner DROPPED = Cleaner.create();

    private final Pages pages;
    private final Origin origin;
    private Iterator<Row> rows = Collections.emptyIterator();

    private EntryStream(Pages pages) {
        this.pages = pages;
        this.origin = pages.operation.caller().origin(pages.operation.directory(), pages.query.attributes());
    }

    static Stream<Entry> of(OperationRunner operations, Operation operation, Query query, boolean checksNames) {
        Pages pages = new Pages(operations, operation, query, checksNames);
        EntryStream entries = new EntryStream(pages);
        // A stream that is dropped half read, as after findFirst, must not keep a pool's connection for ever.
        DROPPED.register(entries, () -> pages.close(true));
        return StreamSupport.stream(entries, false).onClose(() -> pages.close(false));
    }

    @Override
    public boolean tryAdvance(Consumer<? super Entry> action) {
        while (!rows.hasNext()) {
            List<Row> page = pages.next();
            if (page == null) {
                return false;
            }
            rows = page.iterator();
        }
        action.accept(rows.next().toEntry(origin));
        return true;
    }

    @Override
    public @Nullable Spliterator<Entry> trySplit() {
        return null;
    }

    @Override
    public long estimateSize() {
        return Long.MAX_VALUE;
    }

    @Override
    public int characteristics() {
        return ORDERED | NONNULL;
    }

    /** The open search. It connects when the first page is wanted. */
    private static final class Pages {
        private final OperationRunner operations;
        private final Operation operation;
        private final Query query;
        private final boolean checksNames;
        private OperationRunner.@Nullable Run run;
        private int count;
        private boolean more;

        /** The entries that came before a cut are handed on, and the step after them fails. */
        private boolean cut;

        /** Is true once the last page has come. A stream that failed or was closed must not seem to end well. */
        private boolean whole;

        Pages(OperationRunner operations, Operation operation, Query query, boolean checksNames) {
            this.checksNames = checksNames;
            this.operations = operations;
            this.operation = operation;
            this.query = query;
        }

        synchronized @Nullable List<Row> next() {
            if (whole) {
                return null;
            }
            if (run == null) {
                run = operations.start(operation);
            } else if (!run.isOpen()) {
                throw new IllegalStateException("The stream has failed or was closed");
            }
            List<Row> page = run.step(this::read, unused -> more);
            whole = !more;
            return page;
        }

        private List<Row> read(Attempt attempt) throws NamingException {
            if (cut) {
                throw new LimitExceededException("a limit cut it after " + count
                        + " entries; raise the server's limit for this user, or narrow the filter");
            }
            if (checksNames && count == 0) {
                // The schema judges the names that are asked of the entries, and no second connection may be at hand
                // then.
                attempt.session().schema();
            }
            Answer<Rows> page = attempt.session().nextPage(query);
            if (page.refusal() != null) {
                throw new ConfigurationException(page.refusal());
            }
            DirectoryReader.reportMiss(page, query.base(), operation);
            count += page.value().list().size();
            operation.log().noteRows(count, false);
            cut = page.value().truncated;
            more = cut || attempt.session().hasMorePages();
            return page.value().list();
        }

        synchronized void close(boolean dropped) {
            try {
                if (run != null && run.isOpen()) {
                    run.step(
                            attempt -> {
                                attempt.session().abandonPages(dropped);
                                return true;
                            },
                            unused -> false);
                }
            } catch (DirectoryException e) {
                LoggerFactory.getLogger(EntryStream.class).debug("The server was not told of a stream's end", e);
            }
        }
    }
}
