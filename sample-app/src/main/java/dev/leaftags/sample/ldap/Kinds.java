package dev.leaftags.sample.ldap;

import java.util.Arrays;
import org.springframework.ldap.filter.EqualsFilter;
import org.springframework.ldap.filter.Filter;
import org.springframework.ldap.filter.OrFilter;

/** What counts as a person and as a group, for templates and controllers alike. */
public final class Kinds {
    /** A server without a schema does not know that the others are kinds of person. */
    public static final Filter PERSON = anyOf("person", "inetOrgPerson", "OpenLDAPperson");

    public static final Filter GROUP = anyOf("groupOfNames", "groupOfUniqueNames", "posixGroup", "group");

    private Kinds() {}

    private static Filter anyOf(String... objectClasses) {
        OrFilter filter = new OrFilter();
        Arrays.stream(objectClasses).forEach(name -> filter.or(new EqualsFilter("objectClass", name)));
        return filter;
    }
}
