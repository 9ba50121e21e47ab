package dev.leaftags.sample.ldap;

import dev.leaftags.client.DirectoryClient;
import dev.leaftags.directory.Entry;
import dev.leaftags.directory.Results;
import dev.leaftags.sample.Audit;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.naming.ldap.LdapName;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** What points at a person, found before anything is written. */
final class References {
    private final Set<Reference> found = new LinkedHashSet<>();
    private final Set<String> unfinished = new TreeSet<>();
    private final Set<String> doubtful = new TreeSet<>();

    /** A value to take out of an entry, and maybe one to put in. */
    record Reference(
            String holder,
            String attribute,
            String before,
            @Nullable String after) {}

    /** Finds the values that hold a person's DN, which is to become another, or with null to go. */
    void findDn(DirectoryClient directory, Entry person, @Nullable LdapName renamed) {
        for (String attribute : List.of("manager", "member", "owner", "secretary", "seeAlso", "roleOccupant")) {
            holders(
                            directory
                                    .search("(" + attribute + "={dn})")
                                    .param("dn", person.getDn())
                                    .attributes("objectClass"),
                            attribute)
                    .forEach(holder -> found.add(new Reference(
                            moved(holder, person, renamed),
                            attribute,
                            person.getDn(),
                            Objects.toString(renamed, null))));
        }
        // No filter finds a member with a suffix, short of knowing the suffix.

        List<Entry> unique = Stream.of("(uniqueMember={dn})", "(objectClass=groupOfUniqueNames)")
                .flatMap(filter -> holders(
                        directory.search(filter).param("dn", person.getDn()).attributes("uniqueMember"), "uniqueMember")
                        .stream())
                .toList();
        for (Entry holder : unique) {
            holder.all("uniqueMember").stream()
                    .filter(value -> Groups.names(value, List.of(person)))
                    .forEach(value -> {
                        String suffix = Groups.SUFFIX
                                .matcher(value)
                                .results()
                                .map(MatchResult::group)
                                .findFirst()
                                .orElse("");
                        found.add(new Reference(
                                holder.getDn(), "uniqueMember", value, renamed == null ? null : renamed + suffix));
                    });
        }
    }

    /** People may be their own managers. */
    private static String moved(Entry holder, Entry person, @Nullable LdapName renamed) {
        return renamed != null && holder.getDn().equals(person.getDn()) ? renamed.toString() : holder.getDn();
    }

    /** Finds the groups that list a user name. If someone else has it too, there is no telling who is meant, so it stays. */
    void findLogin(DirectoryClient directory, String login, boolean shared, @Nullable String renamed) {
        for (Entry holder : holders(
                directory.search("(memberUid={login})").param("login", login).attributes("memberUid"), "memberUid")) {
            if (shared) {
                doubtful.add(holder.getDn());
            } else {
                found.add(new Reference(
                        holder.getDn(),
                        "memberUid",
                        login,
                        holder.all("memberUid").contains(Objects.toString(renamed, "")) ? null : renamed));
            }
        }
    }

    private Results holders(DirectoryClient.Search search, String attribute) {
        Results holders = search.results();
        if (holders.isTruncated() || holders.getError() != null) {
            unfinished.add(attribute);
        }
        return holders;
    }

    /** Returns the entries that hold what has been found. */
    Set<String> holders() {
        return found.stream().map(Reference::holder).collect(Collectors.toCollection(TreeSet::new));
    }

    void requireAll(boolean anyway) {
        if (!unfinished.isEmpty() && !anyway) {
            throw new Refusal(
                    "Nothing was changed. The server would not list all entries that name this person in "
                            + String.join(" or ", unfinished)
                            + ". Give that attribute an index, or raise the limits of the app's account.",
                    true);
        }
    }

    /** LDAP has no transaction over several entries, so one that refuses is reported and the rest go on. */
    String apply(Consumer<Reference> write) {
        Set<String> stale = new TreeSet<>();
        for (Reference reference : found) {
            try {
                write.accept(reference);
            } catch (org.springframework.ldap.NoSuchAttributeException
                    | org.springframework.ldap.NameNotFoundException alreadyGone) {
                LoggerFactory.getLogger(References.class).debug("{} needed no change", reference.holder, alreadyGone);
            } catch (org.springframework.ldap.NamingException | org.springframework.dao.DataAccessException e) {
                Audit.log("would have changed " + reference.holder + ": " + reference.attribute + ", which failed: "
                        + e.getMessage());
                stale.add(reference.holder);
            }
        }
        return (stale.isEmpty()
                        ? ""
                        : " These entries refused the change or did not answer, and may still hold the old name: "
                                + stale + ".")
                + (doubtful.isEmpty()
                        ? ""
                        : " These groups keep the old user name, which someone else has too: " + doubtful + ".")
                + (unfinished.isEmpty()
                        ? ""
                        : " Entries that the server did not list may still hold the old name in "
                                + String.join(" or ", unfinished) + ".");
    }
}
