package dev.leaftags.client;

import dev.leaftags.Limit;
import dev.leaftags.Memo;
import dev.leaftags.directory.Directory;
import dev.leaftags.directory.Results;
import dev.leaftags.directory.filter.FilterTemplate;
import dev.leaftags.directory.name.DirectoryName;
import dev.leaftags.directory.name.Syntax;
import dev.leaftags.directory.read.Caller;
import dev.leaftags.directory.read.DirectoryReader;
import dev.leaftags.directory.read.Query;
import dev.leaftags.quote.Hole;
import java.util.List;
import javax.naming.directory.SearchControls;
import org.jspecify.annotations.Nullable;
import org.springframework.cache.Cache;
import org.springframework.util.Assert;

/** A search from Java. */
final class SearchSpec extends Spec<DirectoryClient.Search> implements DirectoryClient.Search {
    private static final Memo<FilterTemplate> FILTERS = new Memo<>(FilterTemplate::parse);

    private final FilterTemplate filter;
    private String name = "";
    private int scope = SearchControls.SUBTREE_SCOPE;
    private @Nullable Cache cache;

    SearchSpec(DirectoryReader reader, String filter) {
        super(reader);
        this.filter = FILTERS.apply(filter);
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
        scope = other;
        return this;
    }

    @Override
    public DirectoryClient.Search cache(String cacheName) {
        cache = reader.settings().cache(cacheName);
        return this;
    }

    @Override
    public Results results() {
        try {
            DirectoryName base = fillName(name);
            Directory directory = directoryFor(base);
            Query query = filter.fill(filling(directory))
                    .map(text -> new Query(base, scope, text, selection(), 0, 0, false))
                    .orElse(null);
            return reader.search(directory, query, pageRequest(), cache, Caller.JAVA);
        } catch (Limit.Exceeded e) {
            return Results.failed(refuse(e));
        }
    }

    private FilterTemplate.Filling filling(Directory directory) {
        return new FilterTemplate.Filling() {
            @Override
            public List<?> values(Hole hole) {
                return SearchSpec.this.values(hole);
            }

            @Override
            public String clause(Hole hole) {
                throw new IllegalArgumentException("a hole cannot be a clause; make it a value, as in (cn={q})");
            }

            @Override
            public Syntax syntax(String attribute) {
                return reader.syntax(directory, attribute, Caller.JAVA);
            }
        };
    }
}
