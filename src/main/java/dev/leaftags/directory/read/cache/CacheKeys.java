package dev.leaftags.directory.read.cache;

import dev.leaftags.directory.Directory;
import dev.leaftags.directory.name.DirectoryName;
import dev.leaftags.directory.read.session.Query;
import dev.leaftags.directory.read.session.ReferenceQuery;
import dev.leaftags.support.StoredFormat;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import javax.naming.directory.SearchControls;

/** The keys under which rows are cached: apart for each server, bound identity and query. */
public final class CacheKeys {
    private CacheKeys() {}

    /** Returns what tells one search from every other. It starts with a number, and no other read's does. */
    public static List<String> ofSearch(Query asked, int maxEntries) {
        DirectoryName base = asked.base();
        List<String> parts = new ArrayList<>();
        parts.add(String.valueOf(base.text().holes().size()));
        parts.addAll(base.text().literals());
        base.text()
                .holes()
                .forEach(hole -> parts.add(
                        base.values().containsKey(hole) ? "=" + base.values().get(hole) : ""));
        parts.add(asked.scope() + " " + asked.limit(maxEntries) + " " + asked.timeLimit() + " " + asked.derefLinks());
        parts.add(asked.filter());
        parts.addAll(asked.attributes());
        return parts;
    }

    public static List<String> ofLookup(DirectoryName name, List<String> attributes) {
        List<String> parts = new ArrayList<>(List.of("lookup"));
        parts.addAll(ofSearch(Query.all(name, SearchControls.OBJECT_SCOPE, attributes), 1));
        return parts;
    }

    public static List<String> ofFollow(ReferenceQuery asked, int maxEntries) {
        List<String> parts = new ArrayList<>(List.of(
                "follow " + maxEntries, Objects.toString(asked.by(), ""), String.join(",", asked.attributes())));
        parts.addAll(asked.references());
        return parts;
    }

    /** Returns a digest, as stores show their keys. The password is in it, or a wrong one would open the right one's rows. */
    static String of(List<String> identity, Directory directory, List<String> read) {
        List<String> parts = new ArrayList<>(identity);
        parts.add(String.valueOf(directory.root()));
        parts.addAll(read);
        StringBuilder text = new StringBuilder().append(identity.size());
        parts.forEach(part -> text.append(' ').append(part.length()).append(':').append(part));
        try {
            byte[] digest =
                    MessageDigest.getInstance("SHA-256").digest(text.toString().getBytes(StandardCharsets.UTF_8));
            return "leaftags:" + StoredFormat.VERSION + ":" + HexFormat.of().formatHex(digest);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JVM has SHA-256", e);
        }
    }
}
