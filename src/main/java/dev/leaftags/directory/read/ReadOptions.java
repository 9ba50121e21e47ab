package dev.leaftags.directory.read;

import dev.leaftags.directory.name.DirectoryName;
import dev.leaftags.directory.read.session.Query;
import dev.leaftags.directory.values.PageRequest;
import dev.leaftags.directory.values.Sort;
import dev.leaftags.quote.DirectoryQuoting;
import java.util.List;
import java.util.stream.Collectors;
import javax.naming.directory.SearchControls;
import org.jspecify.annotations.Nullable;
import org.springframework.cache.Cache;

/** The options of one search, look-up or follow. A template and Java code set the same ones, with the same meaning. */
public final class ReadOptions {
    /** The depth that follows references to their end. */
    public static final int ALL = Integer.MAX_VALUE;

    /** The attributes that were named; empty for all. */
    public List<String> attributes = List.of();

    /** The object classes that every entry must have. */
    public List<String> objectClasses = List.of();

    public Sort sort = Sort.NONE;
    public int page = 1;

    /** The entries on a page; 0 for all on one. */
    public int pageSize;

    /** The most entries to give; 0 for no limit of its own. */
    public int countLimit;

    public @Nullable Cache cache;

    /** One of the constants of {@code SearchControls}. */
    public int scope = SearchControls.SUBTREE_SCOPE;

    /** The server's time limit in milliseconds; 0 for none. */
    public int timeLimit;

    public boolean derefLinks;

    /** How often to follow; 0 for once, with the start among the results if it points at itself. */
    public int depth;

    /** The attribute that a followed value equals in its entry; null if the values are DNs. */
    public @Nullable String by;

    /** Returns the attributes to ask for, with the sort's keys among them; empty for all. */
    public List<String> attributesToRead() {
        return sort.addedTo(attributes);
    }

    public PageRequest pageRequest() {
        return new PageRequest(sort, page, pageSize);
    }

    Query query(DirectoryName base, String filter) {
        String ofClasses = objectClasses.stream()
                .map(name -> "(objectClass=" + DirectoryQuoting.filterValue(name) + ")")
                .collect(Collectors.joining());
        return new Query(
                base,
                scope,
                ofClasses.isEmpty() ? filter : "(&" + ofClasses + filter + ")",
                attributesToRead(),
                countLimit,
                timeLimit,
                derefLinks);
    }
}
