<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from the attribute declarations by ReferenceTest. -->
<dialect xmlns="http://www.thymeleaf.org/extras/dialect" prefix="jndi" namespace-uri="urn:leaftags:jndi"
         class="dev.leaftags.jndi.JndiDialect">
  <attribute-processor name="use-context">
    <documentation>Declares a context as a variable, and as the default inside the element.</documentation>
  </attribute-processor>
  <attribute-processor name="use-dir-context">
    <documentation>The same as use-context, under the name that JSP pages have.</documentation>
  </attribute-processor>
  <attribute-processor name="lookup">
    <documentation>Sets a variable to the named object or LDAP entry, or to null.</documentation>
  </attribute-processor>
  <attribute-processor name="results">
    <documentation>Sets a variable to a search&apos;s entries, with total, pages and flags.</documentation>
  </attribute-processor>
  <attribute-processor name="list">
    <documentation>Repeats the element for each child of a name.</documentation>
  </attribute-processor>
  <attribute-processor name="search">
    <documentation>Repeats the element for each entry that a filter finds.</documentation>
  </attribute-processor>
  <attribute-processor name="follow-results">
    <documentation>Sets a variable to the entries that a follow would give, with total, pages and flags.</documentation>
  </attribute-processor>
  <attribute-processor name="follow">
    <documentation>Repeats the element for each entry that an attribute refers to.</documentation>
  </attribute-processor>
  <attribute-processor name="for-each-attribute">
    <documentation>Repeats the element for each attribute of an entry.</documentation>
  </attribute-processor>
  <attribute-processor name="get-attribute">
    <documentation>Shows the values of an attribute.</documentation>
  </attribute-processor>
  <attribute-processor name="provider-url">
    <documentation>The server&apos;s URL, or several with spaces between them.</documentation>
  </attribute-processor>
  <attribute-processor name="initial-factory">
    <documentation>The provider&apos;s class; an ldap, ldaps or dns URL implies it.</documentation>
  </attribute-processor>
  <attribute-processor name="url">
    <documentation>A URL that names the context itself.</documentation>
  </attribute-processor>
  <attribute-processor name="dns-url">
    <documentation>Sets java.naming.dns.url.</documentation>
  </attribute-processor>
  <attribute-processor name="authoritative">
    <documentation>Sets java.naming.authoritative.</documentation>
    <restrictions values="true false"/>
  </attribute-processor>
  <attribute-processor name="batchsize">
    <documentation>Sets java.naming.batchsize.</documentation>
  </attribute-processor>
  <attribute-processor name="object-factories">
    <documentation>Sets java.naming.factory.object.</documentation>
  </attribute-processor>
  <attribute-processor name="state-factories">
    <documentation>Sets java.naming.factory.state.</documentation>
  </attribute-processor>
  <attribute-processor name="url-pkg-prefixes">
    <documentation>Sets java.naming.factory.url.pkgs.</documentation>
  </attribute-processor>
  <attribute-processor name="env">
    <documentation>A map of further settings, such as credentials.</documentation>
  </attribute-processor>
  <attribute-processor name="env-ref">
    <documentation>The name of a variable that holds that map.</documentation>
  </attribute-processor>
  <attribute-processor name="context">
    <documentation>The context to read: ours, an entry, a ContextSource or a Context.</documentation>
  </attribute-processor>
  <attribute-processor name="context-ref">
    <documentation>The name of a variable that holds that context.</documentation>
  </attribute-processor>
  <attribute-processor name="on-error">
    <documentation>Whether a failure is an exception or an empty result.</documentation>
    <restrictions values="throw empty"/>
  </attribute-processor>
  <attribute-processor name="scope">
    <documentation>Exports the variable beyond the element.</documentation>
    <restrictions values="page request session application"/>
  </attribute-processor>
  <attribute-processor name="name">
    <documentation>The name to read, which may have holes; the context itself by default.</documentation>
  </attribute-processor>
  <attribute-processor name="name-object">
    <documentation>A wholly computed name, which wins over name unless it is null.</documentation>
  </attribute-processor>
  <attribute-processor name="type">
    <documentation>The class that the object must have, else the variable is null.</documentation>
  </attribute-processor>
  <attribute-processor name="attributes">
    <documentation>The attributes to read; all user attributes by default.</documentation>
  </attribute-processor>
  <attribute-processor name="bindings">
    <documentation>Whether a list also reads each child&apos;s object.</documentation>
    <restrictions values="true false"/>
  </attribute-processor>
  <attribute-processor name="name-id">
    <documentation>A variable for each child&apos;s name.</documentation>
  </attribute-processor>
  <attribute-processor name="class-id">
    <documentation>A variable for each child&apos;s class name.</documentation>
  </attribute-processor>
  <attribute-processor name="obj-id">
    <documentation>A variable for each child&apos;s object; it implies bindings.</documentation>
  </attribute-processor>
  <attribute-processor name="name-scope">
    <documentation>Exports the variable of name-id.</documentation>
    <restrictions values="page request session application"/>
  </attribute-processor>
  <attribute-processor name="class-scope">
    <documentation>Exports the variable of class-id.</documentation>
    <restrictions values="page request session application"/>
  </attribute-processor>
  <attribute-processor name="obj-scope">
    <documentation>Exports the variable of obj-id.</documentation>
    <restrictions values="page request session application"/>
  </attribute-processor>
  <attribute-processor name="filter">
    <documentation>An LDAP filter, which may have holes and optional clauses.</documentation>
  </attribute-processor>
  <attribute-processor name="search-scope">
    <documentation>How far below the name to search; subtree by default.</documentation>
    <restrictions values="subtree onelevel object subtree_scope onelevel_scope object_scope"/>
  </attribute-processor>
  <attribute-processor name="attribute-separator">
    <documentation>The characters between attributes; a comma by default.</documentation>
  </attribute-processor>
  <attribute-processor name="count-limit">
    <documentation>The most entries to read; 0 for no limit of its own.</documentation>
  </attribute-processor>
  <attribute-processor name="time-limit">
    <documentation>The server&apos;s time limit in milliseconds; 0 for none.</documentation>
  </attribute-processor>
  <attribute-processor name="deref-link">
    <documentation>Whether a provider that has JNDI links follows them.</documentation>
    <restrictions values="true false"/>
  </attribute-processor>
  <attribute-processor name="by">
    <documentation>The attribute that a followed value equals in its entry, if the values are no DNs.</documentation>
  </attribute-processor>
  <attribute-processor name="depth">
    <documentation>How often to follow the attribute from each entry found: a number, or all.</documentation>
  </attribute-processor>
  <attribute-processor name="sort">
    <documentation>The attributes to sort by, each with a minus for descending.</documentation>
  </attribute-processor>
  <attribute-processor name="page">
    <documentation>The page to show, counted from 1.</documentation>
  </attribute-processor>
  <attribute-processor name="page-size">
    <documentation>The entries on a page; all on one by default.</documentation>
  </attribute-processor>
  <attribute-processor name="cache">
    <documentation>The name of the Spring cache that keeps the results.</documentation>
  </attribute-processor>
  <attribute-processor name="object">
    <documentation>The entry or attribute to read; the nearest one by default.</documentation>
  </attribute-processor>
  <attribute-processor name="ref">
    <documentation>The name of a variable that holds that object.</documentation>
  </attribute-processor>
  <attribute-processor name="multivalue">
    <documentation>Shows the first value, joins all by the body, or repeats the element.</documentation>
    <restrictions values="one separator iterate itterate"/>
  </attribute-processor>
  <attribute-processor name="id">
    <documentation>A variable for the first value, or for each when the element is repeated.</documentation>
  </attribute-processor>
  <attribute-processor name="default">
    <documentation>The value when the attribute is absent.</documentation>
  </attribute-processor>
</dialect>
