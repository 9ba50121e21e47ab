package dev.leaftags.jndi.action;

import static dev.leaftags.template.Declaration.action;
import static dev.leaftags.template.Declaration.option;

import dev.leaftags.template.Declaration;
import dev.leaftags.template.Declared;

/** The attributes of the JNDI dialect. Actions that share an element run in this order. */
public enum Jndi implements Declared {
    USE_CONTEXT(action("use-context", "Declares a context as a variable, and as the default inside the element.")),
    USE_DIR_CONTEXT(action("use-dir-context", "The same as use-context, under the name that JSP pages have.")),
    LOOKUP(action("lookup", "Sets a variable to the named object or LDAP entry, or to null.")),
    RESULTS(action("results", "Sets a variable to a search's entries, with total, pages and flags.")
            .needing("filter")),
    LIST(action("list", "Repeats the element for each child of a name.")),
    SEARCH(action("search", "Repeats the element for each entry that a filter finds.")
            .needing("filter")),
    FOLLOW_RESULTS(action(
            "follow-results", "Sets a variable to the entries that a follow would give, with total, pages and flags.")),
    FOLLOW(action("follow", "Repeats the element for each entry that an attribute refers to.")),
    FOR_EACH_ATTRIBUTE(action("for-each-attribute", "Repeats the element for each attribute of an entry.")),
    GET_ATTRIBUTE(action("get-attribute", "Shows the values of an attribute.")),

    PROVIDER_URL(option("provider-url", Hosts.CONTEXTS, "The server's URL, or several with spaces between them.")),
    INITIAL_FACTORY(
            option("initial-factory", Hosts.CONTEXTS, "The provider's class; an ldap, ldaps or dns URL implies it.")),
    URL(option("url", Hosts.CONTEXTS, "A URL that names the context itself.")),
    DNS_URL(option("dns-url", Hosts.CONTEXTS, "Sets java.naming.dns.url.")),
    AUTHORITATIVE(option("authoritative", Hosts.CONTEXTS, "Sets java.naming.authoritative.")
            .flag()),
    BATCHSIZE(option("batchsize", Hosts.CONTEXTS, "Sets java.naming.batchsize.")),
    OBJECT_FACTORIES(option("object-factories", Hosts.CONTEXTS, "Sets java.naming.factory.object.")),
    STATE_FACTORIES(option("state-factories", Hosts.CONTEXTS, "Sets java.naming.factory.state.")),
    URL_PKG_PREFIXES(option("url-pkg-prefixes", Hosts.CONTEXTS, "Sets java.naming.factory.url.pkgs.")),
    ENV(option("env", Hosts.CONTEXTS, "A map of further settings, such as credentials.")),
    ENV_REF(option("env-ref", Hosts.CONTEXTS, "The name of a variable that holds that map.")),

    CONTEXT(option("context", Hosts.READERS, "The context to read: ours, an entry, a ContextSource or a Context.")),
    CONTEXT_REF(option("context-ref", Hosts.READERS, "The name of a variable that holds that context.")),
    ON_ERROR(option("on-error", Hosts.ALL, "Whether a failure is an exception or an empty result.")
            .oneOf("throw", "empty")),
    SCOPE(option("scope", Hosts.ALL, "Exports the variable beyond the element.").oneOf(Hosts.scopes())),

    NAME(option("name", Hosts.NAMED, "The name to read, which may have holes; the context itself by default.")),
    NAME_OBJECT(option("name-object", Hosts.NAMED, "A wholly computed name, which wins over name unless it is null.")),
    TYPE(option("type", "lookup", "The class that the object must have, else the variable is null.")),
    ATTRIBUTES(option(
            "attributes",
            "lookup results search " + Hosts.FOLLOWS,
            "The attributes to read; all user attributes by default.")),
    BINDINGS(option("bindings", "list results search", "Whether a list also reads each child's object.")
            .flag()),
    NAME_ID(option("name-id", "list", "A variable for each child's name.")),
    CLASS_ID(option("class-id", "list", "A variable for each child's class name.")),
    OBJ_ID(option("obj-id", "list", "A variable for each child's object; it implies bindings.")),
    NAME_SCOPE(option("name-scope", "list", "Exports the variable of name-id.")
            .needing("name-id")
            .oneOf(Hosts.scopes())),
    CLASS_SCOPE(option("class-scope", "list", "Exports the variable of class-id.")
            .needing("class-id")
            .oneOf(Hosts.scopes())),
    OBJ_SCOPE(option("obj-scope", "list", "Exports the variable of obj-id.")
            .needing("obj-id")
            .oneOf(Hosts.scopes())),

    FILTER(option("filter", Hosts.SEARCHES, "An LDAP filter, which may have holes and optional clauses.")),
    SEARCH_SCOPE(option("search-scope", Hosts.SEARCHES, "How far below the name to search; subtree by default.")
            .oneOf("subtree", "onelevel", "object", "subtree_scope", "onelevel_scope", "object_scope")),
    ATTRIBUTE_SEPARATOR(
            option("attribute-separator", Hosts.SEARCHES, "The characters between attributes; a comma by default.")),
    COUNT_LIMIT(option(
            "count-limit",
            Hosts.SEARCHES + " " + Hosts.FOLLOWS,
            "The most entries to read; 0 for no limit of its own.")),
    TIME_LIMIT(option("time-limit", Hosts.SEARCHES, "The server's time limit in milliseconds; 0 for none.")),
    DEREF_LINK(option("deref-link", Hosts.SEARCHES, "Whether a provider that has JNDI links follows them.")
            .flag()),
    BY(option(
            "by", Hosts.FOLLOWS, "The attribute that a followed value equals in its entry, if the values are no DNs.")),
    DEPTH(option("depth", Hosts.FOLLOWS, "How often to follow the attribute from each entry found: a number, or all.")),
    SORT(option(
            "sort",
            Hosts.SEARCHES + " " + Hosts.FOLLOWS,
            "The attributes to sort by, each with a minus for descending.")),
    PAGE(option("page", Hosts.SEARCHES + " follow-results", "The page to show, counted from 1.")),
    PAGE_SIZE(option("page-size", Hosts.SEARCHES + " follow-results", "The entries on a page; all on one by default.")),
    CACHE(option(
            "cache",
            "lookup " + Hosts.SEARCHES + " " + Hosts.FOLLOWS,
            "The name of the Spring cache that keeps the results.")),

    OBJECT(option("object", Hosts.SHOWING, "The entry or attribute to read; the nearest one by default.")),
    REF(option("ref", Hosts.SHOWING, "The name of a variable that holds that object.")),
    MULTIVALUE(option(
                    "multivalue",
                    "get-attribute",
                    "Shows the first value, joins all by the body, or repeats the element.")
            .oneOf("one", "separator", "iterate", "itterate")),
    ID(option("id", "get-attribute", "A variable for the first value, or for each when the element is repeated.")),
    DEFAULT(option("default", "get-attribute", "The value when the attribute is absent."));

    @SuppressWarnings("ImmutableEnumChecker") // Its lists are immutable.
    private final Declaration declaration;

    Jndi(Declaration declaration) {
        this.declaration = declaration;
    }

    @Override
    public Declaration declaration() {
        return declaration;
    }

    /** Returns whether this option serves every action on its element, and not only the first that takes it. */
    boolean isShared() {
        return this == CONTEXT || this == CONTEXT_REF || this == ON_ERROR || this == SCOPE;
    }

    private static final class Hosts {
        static final String CONTEXTS = "use-context use-dir-context";
        static final String SEARCHES = "results search";
        static final String NAMED = "lookup list " + SEARCHES;
        static final String FOLLOWS = "follow follow-results";
        static final String SHOWING = FOLLOWS + " for-each-attribute get-attribute";
        static final String READERS = NAMED + " " + SHOWING;
        static final String ALL = CONTEXTS + " " + READERS;

        static String[] scopes() {
            return new String[] {"page", "request", "session", "application"};
        }
    }
}
