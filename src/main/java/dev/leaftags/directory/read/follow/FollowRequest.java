package dev.leaftags.directory.read.follow;

import dev.leaftags.directory.Directory;
import dev.leaftags.directory.Entry;
import dev.leaftags.directory.Row;
import dev.leaftags.directory.Row.Origin;
import dev.leaftags.directory.name.AttributeIds;
import dev.leaftags.directory.name.LdapNames;
import dev.leaftags.directory.name.Schema;
import dev.leaftags.directory.name.Syntax;
import dev.leaftags.directory.read.DirectoryReader;
import dev.leaftags.directory.read.ReadOptions;
import dev.leaftags.directory.read.session.Caller;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.naming.ldap.LdapName;
import org.jspecify.annotations.Nullable;
import org.springframework.cache.Cache;

/**
 * Which references to follow, and where.
 *
 * @param branch a part of the same server that another source is to read
 */
public record FollowRequest(Directory directory, @Nullable Branch branch, String attribute, ReadOptions options) {
    /** A source, and the base that it reads below. */
    public record Branch(Directory directory, LdapName base) {
        boolean contains(Row row) {
            LdapName name = LdapNames.parse(row.dn);
            return name != null && LdapNames.isWithin(name, base);
        }
    }
    /** What decides where a reference leads, and what is read there. */
    record Target(
            Directory directory,
            @Nullable Branch branch,
            @Nullable String by,
            List<String> attributes,
            @Nullable Cache cache) {}

    /** Returns the directory that an entry's references point into: the one that it was read from, if it still knows. */
    public static Directory directoryOf(@Nullable Entry owner, Supplier<Directory> fallback) {
        Directory origin = owner == null ? null : Origin.of(owner).directory();
        return origin != null ? origin : fallback.get();
    }

    /** Checks the name of the attribute to follow by, or throws {@link IllegalArgumentException}. */
    public static String requireKey(String by) {
        if (!AttributeIds.isValid(by) || AttributeIds.isSecret(by)) {
            throw new IllegalArgumentException(
                    '"' + by + "\" is no attribute to find entries by; name one such as uid");
        }
        return by;
    }

    /** Returns the attributes to read, which for a further level include the followed one; empty for all. */
    public List<String> attributes() {
        List<String> named = options.attributesToRead();
        if (options.depth <= 1 || named.contains(attribute) || !isReadable()) {
            return named;
        }
        if (named.isEmpty()) {
            return AttributeIds.mayBeOperational(attribute) ? List.of("*", attribute) : named;
        }
        return Stream.concat(named.stream(), Stream.of(attribute)).toList();
    }

    /** Returns whether the attribute may be asked for without the caller's naming it. */
    boolean isReadable() {
        return AttributeIds.isValid(attribute) && !AttributeIds.isSecret(attribute);
    }

    Target target() {
        return new Target(directory, branch, isPrimaryGroup() ? "objectSid" : options.by, attributes(), options.cache);
    }

    /** Active Directory cannot search by {@code primaryGroupToken}, which is the end of a group's SID. */
    private boolean isPrimaryGroup() {
        return attribute.equalsIgnoreCase("primaryGroupID")
                && ("primaryGroupToken".equalsIgnoreCase(options.by) || "objectSid".equalsIgnoreCase(options.by));
    }

    List<String> referencesOf(Row row) {
        return references(row.all(attribute), row);
    }

    /** Returns what some values of the attribute refer to. A primary group's SID starts as its member's does. */
    List<String> references(List<String> values, @Nullable Row owner) {
        if (values.isEmpty() || !isPrimaryGroup()) {
            return values;
        }
        String sid = owner == null ? null : owner.first("objectSid");
        if (sid == null) {
            throw new IllegalArgumentException(
                    "a primary group is found by its member's objectSid, which was not read; add it to the member's attributes");
        }
        return List.of(sid.substring(0, sid.lastIndexOf('-') + 1) + values.get(0));
    }

    /** Returns whether some values show that the attribute holds something else than DNs, and nothing says what. */
    public boolean lacksKey(List<String> values, @Nullable Entry owner, DirectoryReader reader, Caller caller) {
        if (options.by != null || values.isEmpty() || Schema.STANDARD.syntax(attribute) == Syntax.DN) {
            return false;
        }
        // An attribute for any text may hold DNs, and a stray value in one row is then no mistake of the page.
        Stream<String> shown = owner == null
                ? Stream.empty()
                : Origin.of(owner).siblings().stream().flatMap(row -> row.all(attribute).stream());
        return Stream.concat(values.stream(), shown).allMatch(value -> LdapNames.parseReference(value) == null)
                && reader.schemaQuestions().syntax(directory, attribute, caller) != Syntax.DN;
    }
}
