package dev.leaftags.autoconfigure;

import com.unboundid.ldap.listener.interceptor.InMemoryInterceptedSearchRequest;
import com.unboundid.ldap.listener.interceptor.InMemoryOperationInterceptor;
import com.unboundid.ldap.sdk.DN;
import com.unboundid.ldap.sdk.Entry;
import com.unboundid.ldap.sdk.Filter;
import com.unboundid.ldap.sdk.LDAPException;
import com.unboundid.ldap.sdk.ResultCode;
import com.unboundid.ldap.sdk.SearchRequest;
import dev.leaftags.directory.filter.FilterValues;
import dev.leaftags.directory.name.AttributeIds;
import dev.leaftags.directory.name.Schema;
import dev.leaftags.directory.name.Syntax;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Answers the filters that only Active Directory knows, by rewriting each as the values of the file that match it.
 * Whatever else the in-memory server cannot match is refused, and never left to find nothing.
 */
final class LdifFilters extends InMemoryOperationInterceptor {
    private static final String ALL_BITS = "1.2.840.113556.1.4.803";
    private static final String ANY_BIT = "1.2.840.113556.1.4.804";
    private static final String IN_CHAIN = "1.2.840.113556.1.4.1941";
    private static final String CATEGORY = "objectCategory";
    private static final Pattern NUMBER = Pattern.compile("-?[0-9]{1,18}");
    private static final Set<String> CLASSES_OF_PEOPLE =
            Set.of("user", "contact", "inetorgperson", "organizationalperson");

    private final List<Entry> entries;

    LdifFilters(List<Entry> entries) {
        this.entries = entries;
    }

    @Override
    public void processSearchRequest(InMemoryInterceptedSearchRequest search) throws LDAPException {
        SearchRequest request = search.getRequest().duplicate();
        request.setFilter(rewrite(request.getFilter()));
        search.setRequest(request);
    }

    private Filter rewrite(Filter filter) throws LDAPException {
        if ("anr".equalsIgnoreCase(filter.getAttributeName())) {
            throw onlyTheFileLacks("ambiguous name resolution (anr)");
        }
        String name = filter.getAttributeName();
        String usual = name == null ? "" : Schema.STANDARD.usualName(name);
        if (name != null && !usual.equalsIgnoreCase(AttributeIds.type(name)) && !hasAny(AttributeIds.type(name))) {
            return rewrite(Filter.create("(" + usual
                    + filter.toString().substring(1 + AttributeIds.type(name).length())));
        }
        return switch (filter.getFilterType()) {
            case Filter.FILTER_TYPE_AND -> Filter.createANDFilter(rewrite(filter.getComponents()));
            case Filter.FILTER_TYPE_OR -> Filter.createORFilter(rewrite(filter.getComponents()));
            case Filter.FILTER_TYPE_NOT -> Filter.createNOTFilter(rewrite(filter.getNOTComponent()));
            case Filter.FILTER_TYPE_EQUALITY ->
                filter.getAttributeName().equalsIgnoreCase(CATEGORY)
                        ? category(filter)
                        : Filter.createEqualityFilter(
                                filter.getAttributeName(),
                                stored(filter.getAttributeName(), filter.getAssertionValueBytes()));
            case Filter.FILTER_TYPE_EXTENSIBLE_MATCH -> byRule(filter);
            case Filter.FILTER_TYPE_APPROXIMATE_MATCH -> throw onlyTheFileLacks("approximate matching (~=)");
            default -> filter;
        };
    }

    private List<Filter> rewrite(Filter[] filters) throws LDAPException {
        List<Filter> rewritten = new ArrayList<>();
        for (Filter filter : filters) {
            rewritten.add(rewrite(filter));
        }
        return rewritten;
    }

    /** Returns the bytes of a GUID or a SID that is written as text, as a filter or one of Samba's tools may. Any other value stays. */
    static byte[] stored(String attribute, byte[] value) throws LDAPException {
        Syntax syntax = Schema.STANDARD.syntax(attribute);
        if (syntax != Syntax.GUID && syntax != Syntax.SID) {
            return value;
        }
        String text = new String(value, StandardCharsets.UTF_8);
        return text.matches("[0-9a-fA-FS-]{7,}")
                ? Filter.create("(id=" + FilterValues.quoted(text, attribute, syntax) + ")")
                        .getAssertionValueBytes()
                : value;
    }

    /** A category is the DN of a class, and the server takes a class's name for the category that its entries get. */
    private Filter category(Filter filter) {
        String written = filter.getAssertionValue().toLowerCase(Locale.ROOT);
        String name = CLASSES_OF_PEOPLE.contains(written) ? "person" : written.equals("domain") ? "domaindns" : written;
        Predicate<String> isMeant = value -> written.contains("=")
                ? isSameName(value, written)
                : value.replace("-", "").toLowerCase(Locale.ROOT).startsWith("cn=" + name.replace("-", "") + ",");
        return Filter.createORFilter(filter, anyOf(CATEGORY, isMeant), withoutCategory(name));
    }

    /** An export of some attributes may lack the category, which then follows from the classes. */
    private Filter withoutCategory(String name) {
        if (entries.stream().noneMatch(entry -> entry.hasObjectClass("user") || entry.hasObjectClass("group"))
                && !hasAny("sAMAccountName")) {
            return Filter.createORFilter();
        }
        Filter ofClass = Filter.createEqualityFilter("objectClass", name);
        Filter ofPerson = Filter.createANDFilter(
                Filter.createORFilter(CLASSES_OF_PEOPLE.stream()
                        .map(other -> Filter.createEqualityFilter("objectClass", other))
                        .toList()),
                Filter.createNOTFilter(Filter.createEqualityFilter("objectClass", "computer")));
        return Filter.createANDFilter(
                Filter.createNOTFilter(Filter.createPresenceFilter(CATEGORY)),
                name.equals("person") ? ofPerson : ofClass);
    }

    private Filter byRule(Filter filter) throws LDAPException {
        String attribute = filter.getAttributeName();
        String rule = filter.getDNAttributes() ? "" : Objects.toString(filter.getMatchingRuleID(), "");
        if (attribute == null || !Set.of(ALL_BITS, ANY_BIT, IN_CHAIN).contains(rule)) {
            throw onlyTheFileLacks("the matching rule " + filter.toString().replaceFirst("(?s):=.*", ":=)"));
        }
        if (!hasAny(attribute)) {
            throw onlyTheFileLacks("the attribute " + attribute + ", which a matching rule needs");
        }
        if (rule.equals(IN_CHAIN)) {
            return inChain(attribute, filter.getAssertionValue());
        }
        if (!NUMBER.matcher(filter.getAssertionValue()).matches()) {
            // The mask may be an end user's, and this code gives a result with an error in place of an exception.
            throw new LDAPException(
                    ResultCode.INVALID_ATTRIBUTE_SYNTAX,
                    "the file of leaftags.jndi.ldif takes bits only as a decimal number");
        }
        long mask = bits(filter.getAssertionValue());
        return anyOf(
                attribute, value -> rule.equals(ALL_BITS) ? (bits(value) & mask) == mask : (bits(value) & mask) != 0);
    }

    /** Flags such as {@code groupType} have 32 bits, and are written with or without a sign. */
    private static long bits(String number) {
        long value = NUMBER.matcher(number).matches() ? Long.parseLong(number) : 0;
        return value == (int) value ? Integer.toUnsignedLong((int) value) : value;
    }

    /** Finds the entries from which some steps along an attribute lead to a DN. */
    private Filter inChain(String attribute, String end) {
        Map<String, List<Entry>> referrers = new HashMap<>();
        entries.forEach(entry -> values(entry, attribute)
                .forEach(value -> referrers
                        .computeIfAbsent(normalized(value), unused -> new ArrayList<>())
                        .add(entry)));
        Set<String> reached = new HashSet<>();
        Deque<String> next = new ArrayDeque<>(List.of(normalized(end)));
        while (!next.isEmpty()) {
            String dn = next.remove();
            if (reached.add(dn)) {
                referrers.getOrDefault(dn, List.of()).forEach(entry -> next.add(normalized(entry.getDN())));
            }
        }
        return anyOf(attribute, value -> reached.contains(normalized(value)));
    }

    private Filter anyOf(String attribute, Predicate<String> matches) {
        return Filter.createORFilter(entries.stream()
                .flatMap(entry -> values(entry, attribute))
                .distinct()
                .filter(matches)
                .map(value -> Filter.createEqualityFilter(attribute, value))
                .toList());
    }

    private boolean hasAny(String attribute) {
        return entries.stream().anyMatch(entry -> entry.hasAttribute(attribute));
    }

    private static Stream<String> values(Entry entry, String attribute) {
        return Stream.ofNullable(entry.getAttributeValues(attribute)).flatMap(Stream::of);
    }

    private static boolean isSameName(String dn, String other) {
        return normalized(dn).equals(normalized(other));
    }

    private static String normalized(String dn) {
        try {
            return DN.normalize(dn);
        } catch (LDAPException noDn) {
            return dn;
        }
    }

    private static LDAPException onlyTheFileLacks(String what) {
        return new LDAPException(
                ResultCode.UNWILLING_TO_PERFORM,
                "only the file of leaftags.jndi.ldif lacks " + what + "; test this filter on a real server");
    }
}
