package dev.leaftags.sample.ldap;

import java.util.ArrayList;
import java.util.List;
import javax.naming.directory.SearchControls;
import javax.naming.ldap.LdapName;
import org.springframework.ldap.InvalidNameException;
import org.springframework.ldap.NameNotFoundException;
import org.springframework.ldap.core.LdapTemplate;
import org.springframework.ldap.core.NameClassPairCallbackHandler;
import org.springframework.ldap.core.support.LdapContextSource;
import org.springframework.ldap.filter.AndFilter;
import org.springframework.ldap.filter.EqualsFilter;
import org.springframework.ldap.filter.Filter;
import org.springframework.ldap.support.LdapUtils;
import org.springframework.stereotype.Component;

/** Finds the names that routing and writing need. What a page shows, its template reads. */
@Component
public class Finder {
    private final LdapTemplate ldap;
    private final LdapName base;

    Finder(LdapTemplate ldap, LdapContextSource source) {
        this.ldap = ldap;
        this.base = source.getBaseLdapName();
    }

    /** Returns the full DNs of the people with a user name. */
    public List<LdapName> people(String uid) {
        return search(
                base,
                SearchControls.SUBTREE_SCOPE,
                new AndFilter().and(Kinds.PERSON).and(new EqualsFilter("uid", uid)));
    }

    /** Returns whether a name, which may be any text, is that of an entry that passes a filter. */
    public boolean matches(String name, Filter filter) {
        try {
            return !search(LdapUtils.newLdapName(name), SearchControls.OBJECT_SCOPE, filter)
                    .isEmpty();
        } catch (NameNotFoundException
                | InvalidNameException
                | IllegalArgumentException
                | IndexOutOfBoundsException none) {
            return false;
        }
    }

    List<LdapName> all(Filter filter) {
        return search(base, SearchControls.SUBTREE_SCOPE, filter);
    }

    /** Spring LDAP takes names without the source's base. */
    LdapName relative(LdapName dn) {
        return LdapUtils.removeFirst(dn, base);
    }

    /** Does not use a context mapper, for which the JDK would rebuild Java objects from entries. */
    private List<LdapName> search(LdapName from, int scope, Filter filter) {
        List<LdapName> found = new ArrayList<>();
        SearchControls controls = new SearchControls(scope, 0, 0, new String[] {"1.1"}, false, false);
        NameClassPairCallbackHandler collect = result -> found.add(LdapUtils.newLdapName(result.getNameInNamespace()));
        ldap.search(relative(from), filter.encode(), controls, collect);
        return found;
    }
}
