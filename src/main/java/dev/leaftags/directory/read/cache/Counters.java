package dev.leaftags.directory.read.cache;

import dev.leaftags.directory.read.ldap.LdapSession;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.naming.NamingException;
import javax.naming.ldap.LdapName;
import org.jspecify.annotations.Nullable;

/** Reads the counters of change that servers keep. One reader at a time uses it. */
final class Counters {
    /** The first value of each counter, by its server and suffix, until the counter is known to be kept. */
    private final Map<String, String> firstValues = new HashMap<>();

    private final Set<String> kept = new HashSet<>();

    /** Returns the counter of Active Directory or of 389-ds with its USN plug-in; null if the server has neither. */
    static @Nullable Signal ofRoot(LdapSession session) throws NamingException {
        List<String> values = new ArrayList<>(session.server.ofRoot("highestCommittedUSN"));
        values.addAll(session.server.ofRoot("lastusn"));
        return values.isEmpty()
                ? null
                : new Signal(Signal.Kind.COUNTER, session.channel.url(), values.toString(), List.of());
    }

    /** Returns OpenLDAP's counters for the databases that the source reaches. */
    Signal ofSuffixes(LdapSession session) throws NamingException {
        List<LdapName> suffixes = session.server.suffixes();
        List<String> values = new ArrayList<>();
        boolean trusted = true;
        for (LdapName suffix : suffixes) {
            String value = read(session, List.of(suffix));
            values.add(value);
            trusted &= !value.isEmpty() && isKept(session, suffix, value);
        }
        if (values.stream().allMatch(String::isEmpty)) {
            return Signal.NONE;
        }

        return trusted
                ? new Signal(
                        Signal.Kind.COUNTER,
                        session.channel.url(),
                        String.join(" ", values),
                        session.channel.reachesAll(suffixes) ? suffixes : List.of())
                : Signal.doubtful();
    }

    static String read(LdapSession session, List<LdapName> suffixes) throws NamingException {
        List<String> values = new ArrayList<>();
        for (LdapName suffix : suffixes) {
            values.add(session.server.of(suffix, "contextCSN").stream().sorted().collect(Collectors.joining(" ")));
        }
        return String.join(" ", values);
    }

    /** An import leaves a counter that nothing keeps. A replica keeps its own without {@code syncprov}, and shows it by moving. */
    private boolean isKept(LdapSession session, LdapName suffix, String value) throws NamingException {
        String counter = session.channel.url() + " " + suffix;
        if (!kept.contains(counter)
                && (!firstValues.computeIfAbsent(counter, unused -> value).equals(value)
                        || session.server.synchronizes(suffix))) {
            kept.add(counter);
        }
        return kept.contains(counter);
    }
}
