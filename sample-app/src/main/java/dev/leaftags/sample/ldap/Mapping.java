package dev.leaftags.sample.ldap;

import com.unboundid.ldap.sdk.DN;
import com.unboundid.ldap.sdk.LDAPException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.naming.ldap.LdapName;
import org.springframework.ldap.filter.HardcodedFilter;
import org.springframework.ldap.support.LdapUtils;
import org.springframework.util.StringUtils;

/**
 * Where one directory keeps what.
 *
 * @param attributes the attribute for each role, such as {@code login}
 * @param people what counts as a person
 * @param further the attributes that a person's page shows besides the roles, each with its label
 */
public record Mapping(
        Kind kind,
        Map<String, String> attributes,
        org.springframework.ldap.filter.Filter people,
        LdapName peopleBase,
        LdapName groupsBase,
        Map<String, String> further) {
    public static final Map<String, String> STANDARD = Map.ofEntries(
            Map.entry("login", "uid"),
            Map.entry("name", "cn"),
            Map.entry("department", "ou"),
            Map.entry("photo", "jpegPhoto"),
            Map.entry("title", "title"),
            Map.entry("location", "l"),
            Map.entry("mail", "mail"),
            Map.entry("phone", "telephoneNumber"),
            Map.entry("mobile", "mobile"),
            Map.entry("address", "postalAddress"),
            Map.entry("about", "description"));
    static final Map<String, String> ACTIVE_DIRECTORY = Map.of(
            "login", "sAMAccountName", "name", "displayName", "department", "department", "photo", "thumbnailPhoto");
    /** A server without a schema does not know that the others are kinds of person. */
    static final List<String> PERSON_CLASSES =
            List.of("person", "organizationalPerson", "inetOrgPerson", "OpenLDAPperson", "nsPerson", "user");

    private static final List<String> GROUP_CLASSES =
            List.of("groupOfNames", "groupOfUniqueNames", "groupOfMembers", "groupOfURLs", "posixGroup", "group");

    /** An export has Active Directory's attributes, and none of its behaviour. */
    public enum Kind {
        LDAP,
        ACTIVE_DIRECTORY,
        EXPORT
    }

    /** Returns the attribute for a role. Any other name is an attribute's own. */
    public String of(String role) {
        return attributes.getOrDefault(role, role);
    }

    /** Returns the attributes for some roles, after those that any link needs. */
    public String[] linked(String... roles) {
        return Stream.concat(Stream.of("objectClass", "cn", "sn", "name", "login"), Stream.of(roles))
                .map(this::of)
                .distinct()
                .toArray(String[]::new);
    }

    /** Returns the attributes that a person's page shows. */
    public List<String> shown() {
        return Stream.of(
                        List.of(
                                "cn",
                                "sn",
                                "givenName",
                                "manager",
                                "street",
                                "streetAddress",
                                "postalCode",
                                "l",
                                "st",
                                "co"),
                        attributes.values(),
                        further.keySet())
                .flatMap(Collection::stream)
                .distinct()
                .toList();
    }

    /** Returns the roles that a person's page shows as plain text, each with its label. */
    public Map<String, String> facts() {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put(of("department"), "Department");
        facts.put(of("location"), "Location");
        facts.put(of("login"), "User name");
        facts.put(of("about"), "About");
        return facts;
    }

    public String nameOf(dev.leaftags.directory.Entry entry) {
        return Stream.of("name", "cn", "login", "mail")
                .map(role -> entry.get(of(role)))
                .filter(StringUtils::hasText)
                .findFirst()
                .orElse(entry.getDn());
    }

    public String initialsOf(dev.leaftags.directory.Entry entry) {
        return nameOf(entry).replaceAll("(?s)^\\P{L}*(\\p{L})?(?:.*\\s\\P{L}*(\\p{L}))?.*", "$1$2");
    }

    /** Returns the lines of the postal address, or else of one put together from its parts. */
    public List<String> addressOf(dev.leaftags.directory.Entry entry) {
        String street = Objects.toString(entry.get("streetAddress"), entry.get("street"));
        if (entry.get(of("address")) != null || street == null) {
            return entry.lines(of("address"));
        }
        String town = Stream.of("postalCode", "l", "st")
                .map(entry::get)
                .filter(Objects::nonNull)
                .collect(Collectors.joining(" "));
        return Stream.concat(street.lines(), Stream.of(town, entry.get("co")))
                .filter(StringUtils::hasText)
                .toList();
    }

    public org.springframework.ldap.filter.Filter groups() {
        return new HardcodedFilter(anyClass(GROUP_CLASSES));
    }

    /** Returns the groups of the list, which leaves out those that Active Directory has built in. */
    public org.springframework.ldap.filter.Filter listedGroups() {
        return kind == Kind.LDAP
                ? groups()
                : new HardcodedFilter("(&" + groups() + "(!(isCriticalSystemObject=TRUE)))");
    }

    public static boolean isGroup(dev.leaftags.directory.Entry entry) {
        return GROUP_CLASSES.stream().anyMatch(name -> is(entry, name));
    }

    static boolean is(dev.leaftags.directory.Entry entry, String objectClass) {
        return entry.all("objectClass").stream().anyMatch(objectClass::equalsIgnoreCase);
    }

    static String anyClass(List<String> names) {
        return names.stream().map("(objectClass=%s)"::formatted).collect(Collectors.joining("", "(|", ")"));
    }

    /** Returns a filter from elsewhere as one in which nothing is a hole. */
    static String literal(String filter) {
        return (filter.startsWith("(") ? filter : "(" + filter + ")").replace("{", "\\7b");
    }

    public static LdapName dnOf(dev.leaftags.directory.Entry entry) {
        return LdapUtils.newLdapName(entry.getDn());
    }

    /** Returns whether a DN is a base or lies below it. {@code LdapName} would take Weiß for Weiss. */
    static boolean isWithin(Object dn, Object base) {
        try {
            return base.toString().isEmpty() || DN.isDescendantOf(dn.toString(), base.toString(), true);
        } catch (LDAPException noDn) {
            return false;
        }
    }
}
