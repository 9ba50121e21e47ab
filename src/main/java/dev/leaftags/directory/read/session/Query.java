package dev.leaftags.directory.read.session;

import dev.leaftags.directory.filter.FilterTemplate;
import dev.leaftags.directory.name.AttributeIds;
import dev.leaftags.directory.name.DirectoryName;
import java.util.List;
import javax.naming.directory.SearchControls;

/**
 * One search.
 *
 * @param scope one of the constants of {@code SearchControls}
 * @param attributes the attributes to read; empty for all user attributes
 * @param countLimit the most entries to read; 0 for no limit of its own
 * @param timeLimit the server's time limit in milliseconds; 0 for none
 */
public record Query(
        DirectoryName base,
        int scope,
        String filter,
        List<String> attributes,
        int countLimit,
        int timeLimit,
        boolean derefLinks) {

    /** Asks only whether an entry is there. */
    public static final Query PROBE = all(DirectoryName.EMPTY, SearchControls.OBJECT_SCOPE, List.of(AttributeIds.NONE));

    /** Returns the query for every entry in a scope. */
    public static Query all(DirectoryName base, int scope, List<String> attributes) {
        return new Query(base, scope, FilterTemplate.EVERYTHING, attributes, 0, 0, false);
    }

    /** Returns how many entries to keep. */
    public int limit(int maxEntries) {
        return countLimit > 0 ? Math.min(countLimit, maxEntries) : maxEntries;
    }

    /** Asks for one entry more than is kept, which tells a result that is cut from one that just fits. */
    public SearchControls controls(int maxEntries) {
        int count = limit(maxEntries) == Integer.MAX_VALUE ? 0 : limit(maxEntries) + 1;
        // The JDK sends whole seconds, and would make 4 of 3000 ms.
        int millis = timeLimit > 1 ? timeLimit - 1 : timeLimit;
        // Returning objects would have the JDK rebuild Java objects from entries.
        return new SearchControls(scope, count, millis, AttributeIds.toLdapRequest(attributes), false, derefLinks);
    }
}
