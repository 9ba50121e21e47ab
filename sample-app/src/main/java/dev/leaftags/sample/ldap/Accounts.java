package dev.leaftags.sample.ldap;

import dev.leaftags.client.DirectoryClient;
import dev.leaftags.directory.Entry;
import java.util.List;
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
        return directory
                .lookup("{dn}")
                .param("dn", dn)
                .attributes(Stream.concat(Stream.of(server.mapping().linked("objectSid")), Standing.ATTRIBUTES.stream())
                        .toArray(String[]::new))
                .entry();
    }
}
