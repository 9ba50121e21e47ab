package dev.leaftags.sample.ldap;

import com.github.benmanes.caffeine.cache.Caffeine;
import dev.leaftags.client.DirectoryClient;
import dev.leaftags.directory.DirectoryException;
import dev.leaftags.directory.Entry;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Finds who signs in. That may be more than the people, since an admin's account is often kept apart. */
@Component
public class Accounts {
    private final DirectoryClient directory;
    private final Server server;
    private final People people;

    /** The stamp that an entry had after each change that brought no new password, by its id and its stamp before. */
    private final Map<String, String> harmlessChanges =
            Caffeine.newBuilder().maximumSize(100_000).<String, String>build().asMap();

    /** The stamp that each entry had when it was last read, by its id. */
    private final Map<String, String> lastRead =
            Caffeine.newBuilder().maximumSize(100_000).<String, String>build().asMap();

    Accounts(DirectoryClient directory, Server server, People people) {
        this.directory = directory;
        this.server = server;
        this.people = people;
    }

    /** Returns the accounts that what was typed at the sign-in may mean. People come before other accounts, and names before mail. */
    public List<Entry> named(String typed) {
        Mapping m = server.mapping();
        boolean ldap = m.kind() == Mapping.Kind.LDAP;
        String login = ldap
                ? typed
                : typed.replaceFirst("^[^\\\\]+\\\\", "")
                        .replaceFirst("(?i)@" + Pattern.quote(server.domain()) + "$", "");
        List<String> names = Stream.of("(userPrincipalName={typed})", "(" + m.of("login") + "={login})")
                .skip(ldap ? 1 : 0)
                .toList();
        return Stream.of(
                        names.stream().map(people::search),
                        names.stream()
                                .map(name -> directory
                                        .search("(&" + Server.PERSON + name + ")")
                                        .attributes("objectClass")),
                        Stream.of(people.search("(" + m.of("mail") + "={typed})")))
                .flatMap(Function.identity())
                .<List<Entry>>map(search ->
                        search.param("typed", typed).param("login", login).results())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** Returns an account with what tells its {@link Standing}. */
    public Optional<Entry> at(String dn) {
        Optional<Entry> account = directory
                .lookup("{dn}")
                .param("dn", dn)
                .attributes(Stream.concat(Stream.of(server.mapping().linked("objectSid")), Standing.ATTRIBUTES.stream())
                        .toArray(String[]::new))
                .entry();
        account.ifPresent(this::noteWrongPassword);
        return account;
    }

    /** Anyone can change an entry by typing a wrong password, which must not end its owner's session. */
    private void noteWrongPassword(Entry account) {
        Standing now = Standing.of(account);
        String before = lastRead.put(now.id(), now.modified());
        if (before != null && !before.equals(now.modified()) && Standing.lastChangedByFailure(account)) {
            harmlessChanges.putIfAbsent(now.id() + before, now.modified());
        }
    }

    /** Returns an account if a session that began with the given standing may go on. */
    public Optional<Entry> at(String dn, Standing standing) {
        return at(dn).filter(account -> standing.holdsFor(account, harmlessChanges));
    }

    /** Runs a change of an entry, and notes that it brought no new password. If that cannot be noted, a session may end. */
    public void changing(String dn, Runnable change) {
        Optional<Standing> before = withoutPassword(dn);
        change.run();
        before.ifPresent(old -> withoutPassword(dn).ifPresent(now -> {
            if (!old.modified().equals(now.modified())) {
                harmlessChanges.put(old.id() + old.modified(), now.modified());
            }
        }));
    }

    private Optional<Standing> withoutPassword(String dn) {
        try {
            return at(dn).map(Standing::of).filter(standing -> standing.password() == null);
        } catch (DirectoryException down) {
            return Optional.empty();
        }
    }
}
