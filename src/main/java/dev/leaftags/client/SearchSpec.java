package dev.leaftags.client;

import dev.leaftags.directory.DirectoryException;
import dev.leaftags.directory.Entry;
import dev.leaftags.directory.Results;
import dev.leaftags.directory.filter.FilterTemplate;
import dev.leaftags.quote.Hole;
import dev.leaftags.support.Limit;
import java.util.List;
import java.util.stream.Stream;
import javax.naming.directory.SearchControls;
import org.springframework.util.Assert;

/** A search from Java. */
final class SearchSpec extends Spec<DirectoryClient.Search> implements DirectoryClient.Search {

    private final FilterTemplate filter;
    private String name = "";

    SearchSpec(JavaCaller caller, String filter) {
        super(caller);
        this.filter = FilterTemplate.parse(filter);
    }

    @Override
    DirectoryClient.Search self() {
        return this;
    }

    @Override
    public DirectoryClient.Search name(String other) {
        name = other;
        return this;
    }

    @Override
    public DirectoryClient.Search scope(int other) {
        Assert.isTrue(
                other >= SearchControls.OBJECT_SCOPE && other <= SearchControls.SUBTREE_SCOPE,
                "use a scope of SearchControls");
        options.scope = other;
        return this;
    }

    @Override
    public Results results() {
        try {
            Results results =
                    reader.search(reader.settings()::directory, fillName(name), filter, filling(), options, caller);
            checkNames();
            return results;
        } catch (Limit.Exceeded e) {
            return Results.failed(refuse(e));
        }
    }

    @Override
    public Stream<Entry> stream() {
        Assert.isTrue(
                options.sort.keys().isEmpty() && options.pageSize == 0 && options.cache == null,
                "a stream has no sort, page or cache, since those need all entries at once; end with results() or list()");
        try {
            checkNames();
            return reader.stream(fillName(name), filter, filling(), options, caller);
        } catch (Limit.Exceeded e) {
            throw new DirectoryException("The search was refused: " + refuse(e), e);
        }
    }

    @Override
    public <T> List<T> list(Class<T> type) {
        return list(type, this::results);
    }

    private void checkNames() {
        caller.check(filter, reader.settings().directory());
        caller.check(options, reader.settings().directory());
    }

    private FilterTemplate.Filling filling() {
        return new FilterTemplate.Filling() {
            @Override
            public List<?> values(Hole hole) {
                return SearchSpec.this.values(hole);
            }

            @Override
            public String clause(Hole hole) {
                throw new IllegalArgumentException("a hole cannot be a clause; make it a value, as in (cn={q})");
            }
        };
    }
}
