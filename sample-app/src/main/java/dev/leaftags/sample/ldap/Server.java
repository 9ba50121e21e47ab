package dev.leaftags.sample.ldap;

import dev.leaftags.client.DirectoryClient;
import dev.leaftags.directory.DirectoryException;
import dev.leaftags.directory.Entry;
import dev.leaftags.sample.embedded.EmbeddedDirectory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.naming.LimitExceededException;
import javax.naming.directory.SearchControls;
import javax.naming.ldap.LdapName;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.ldap.core.support.LdapContextSource;
import org.springframework.ldap.filter.HardcodedFilter;
import org.springframework.ldap.support.LdapUtils;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;

/** Finds out what kind of directory this is. If it is down at the start, the first request that reaches it does. */
@Component
public class Server {
    private static final String DISABLED = "(userAccountControl:1.2.840.113556.1.4.803:=2)";
    private static final String TRUST = "(userAccountControl:1.2.840.113556.1.4.803:=2048)";

    /** An administrator sets these. A lock-out for wrong passwords has the time when it began, and passes. */
    private static final List<String> LOCKS = List.of("(nsAccountLock=true)", "(pwdAccountLockedTime=000001010000Z)");

    static final String PERSON = Mapping.anyClass(Mapping.PERSON_CLASSES);

    private final DirectoryClient directory;
    private final Settings settings;
    private final LdapName base;
    private final Optional<EmbeddedDirectory> embedded;
    private volatile @Nullable Mapping mapping;

    Server(
            DirectoryClient directory,
            Settings settings,
            LdapContextSource source,
            Optional<EmbeddedDirectory> embedded) {
        this.directory = directory;
        this.settings = settings;
        this.base = source.getBaseLdapName();
        this.embedded = embedded;
    }

    public Mapping mapping() {
        Mapping known = mapping;
        if (known == null) {
            Mapping.Kind kind = kind();
            Map<String, String> attributes = new HashMap<>(Mapping.STANDARD);
            attributes.putAll(kind == Mapping.Kind.LDAP ? Map.of() : Mapping.ACTIVE_DIRECTORY);
            attributes.putAll(settings.attributes());
            String people = settings.peopleFilter().isBlank()
                    ? people(kind)
                    : Mapping.literal(settings.peopleFilter().strip());
            known = new Mapping(
                    kind,
                    Map.copyOf(attributes),
                    new HardcodedFilter(people),
                    full(settings.peopleBase()),
                    full(settings.groupsBase()),
                    further(attributes));
            mapping = known;
        }
        return known;
    }

    /** Whatever is editable is shown. An attribute without a label of its own gets its name in words. */
    private Map<String, String> further(Map<String, String> roles) {
        Map<String, String> labels = Settings.labels(settings.shown());
        settings.editable().stream()
                .filter(name -> labels.keySet().stream().noneMatch(name::equalsIgnoreCase))
                .forEach(name -> labels.put(name, ""));
        labels.keySet()
                .removeIf(name ->
                        roles.containsKey(name) || roles.values().stream().anyMatch(name::equalsIgnoreCase));
        labels.replaceAll((name, label) -> !label.isEmpty()
                ? label
                : StringUtils.capitalize(
                        name.replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT)));
        return Collections.unmodifiableMap(labels);
    }

    public boolean isReal() {
        return embedded.isEmpty();
    }

    private Mapping.Kind kind() {
        if (embedded.isPresent()) {
            return embedded.get().values("sAMAccountName").isEmpty() ? Mapping.Kind.LDAP : Mapping.Kind.EXPORT;
        }
        return directory
                        .lookup("")
                        .attributes("instanceType")
                        .entry()
                        .filter(top -> top.get("instanceType") != null)
                        .isPresent()
                ? Mapping.Kind.ACTIVE_DIRECTORY
                : Mapping.Kind.LDAP;
    }

    private String people(Mapping.Kind kind) {
        if (kind == Mapping.Kind.LDAP) {
            return locksThatCanBeTested().stream()
                    .map("(!%s)"::formatted)
                    .collect(Collectors.joining("", "(&" + PERSON, ")"));
        }
        // The embedded server cannot test a bit, so it gets the values that have it.
        Stream<String> disabled = embedded.map(file -> file.values("userAccountControl").stream()
                        .filter(flags -> flags.matches("[0-9]{1,18}") && (Long.parseLong(flags) & 2) != 0)
                        .map("(userAccountControl=%s)"::formatted))
                .orElse(Stream.of(DISABLED, TRUST));
        return Stream.concat(
                        disabled,
                        Stream.of(
                                "(objectClass=computer)",
                                "(isCriticalSystemObject=TRUE)",
                                "(showInAdvancedViewOnly=TRUE)"))
                .map("(!%s)"::formatted)
                .collect(Collectors.joining(
                        "", "(&" + (embedded.isPresent() ? PERSON : "(objectCategory=person)"), ")"));
    }

    /** A clause on an attribute that the server lacks or hides is neither true nor false, so its negation would hide everyone. */
    private List<String> locksThatCanBeTested() {
        List<String> some = somePeople();
        List<String> testable = LOCKS.stream()
                .filter(lock -> some.stream()
                        .noneMatch(dn -> directory
                                .search("(|" + lock + "(!" + lock + "))")
                                .name("{dn}")
                                .param("dn", dn)
                                .scope(SearchControls.OBJECT_SCOPE)
                                .attributes("objectClass")
                                .results()
                                .isEmpty()))
                .toList();
        if (testable.isEmpty()) {
            LoggerFactory.getLogger(Server.class)
                    .info("The app's account cannot search by {}, so no locked account is hidden", LOCKS);
        }
        return testable;
    }

    /** One person would not do, since the app's own account may have rights to itself alone. */
    private List<String> somePeople() {
        List<String> some = new ArrayList<>();
        LdapName below = full(settings.peopleBase());
        try (Stream<Entry> people =
                directory.search(PERSON).name("{base}").param("base", below).attributes("objectClass").stream()) {
            people.limit(3).forEach(person -> some.add(person.getDn()));
        } catch (DirectoryException e) {
            if (!(e.getCause() instanceof LimitExceededException)) {
                throw e;
            }
        }
        return some.isEmpty() ? List.of(below.toString()) : some;
    }

    private LdapName full(String name) {
        LdapName given = LdapUtils.newLdapName(name);
        return Mapping.isWithin(given, base) ? given : LdapUtils.prepend(given, base);
    }

    /** Spring LDAP takes names without the source's base. */
    LdapName relative(LdapName dn) {
        return LdapUtils.removeFirst(dn, base);
    }

    /** Returns the DNS domain that the base spells. */
    String domain() {
        return base.getRdns().stream()
                .filter(rdn -> rdn.getType().equalsIgnoreCase("dc"))
                .map(rdn -> rdn.getValue().toString())
                .reduce((right, left) -> left + "." + right)
                .orElse("");
    }

    /** Returns whether a failure says that the directory could not be read or reached, and not that it refused a change. */
    public static boolean isOutage(Throwable failure) {
        return failure instanceof DirectoryException
                || failure instanceof org.springframework.dao.DataAccessResourceFailureException
                || failure instanceof org.springframework.ldap.CommunicationException
                || failure instanceof org.springframework.ldap.ServiceUnavailableException
                || (failure instanceof org.springframework.ldap.UncategorizedLdapException
                        && !String.valueOf(failure.getMessage() + failure.getCause())
                                .contains("error code"));
    }

    LdapName base() {
        return base;
    }
}
