package dev.leaftags.sample.ldap;

import dev.leaftags.directory.Entry;
import dev.leaftags.sample.Audit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.naming.directory.Attribute;
import javax.naming.directory.Attributes;
import javax.naming.directory.BasicAttribute;
import javax.naming.directory.BasicAttributes;
import javax.naming.directory.DirContext;
import javax.naming.directory.ModificationItem;
import javax.naming.ldap.LdapName;
import org.jspecify.annotations.Nullable;
import org.springframework.ldap.core.LdapTemplate;
import org.springframework.ldap.support.LdapUtils;
import org.springframework.stereotype.Component;

/** Single requests that change the directory. Each is made whole and logged, or throws a {@link Refusal} that says what is known. */
@Component
class Writes {
    /** This class lets an entry have any attribute. */
    static final String ANY_ATTRIBUTE = "extensibleObject";

    private final LdapTemplate ldap;
    private final Server server;
    private final People people;
    private final Accounts accounts;

    Writes(LdapTemplate ldap, Server server, People people, Accounts accounts) {
        this.people = people;
        this.accounts = accounts;
        this.ldap = ldap;
        this.server = server;
    }

    /** The classes of 389-ds's own users have no place for a title or a phone number, so such an entry gets one more. */
    public void change(Entry person, Map<String, List<String>> values) {
        try {
            changeAsGiven(person, values);
        } catch (Refusal refused) {
            if (!refused.isForClasses() || !Mapping.is(person, "nsPerson") || Mapping.is(person, ANY_ATTRIBUTE)) {
                throw refused;
            }
            Map<String, List<String>> widened = new LinkedHashMap<>(values);
            widened.put(
                    "objectClass",
                    Stream.concat(person.all("objectClass").stream(), Stream.of(ANY_ATTRIBUTE))
                            .toList());
            changeAsGiven(person, widened);
        }
    }

    private void changeAsGiven(Entry person, Map<String, List<String>> values) {
        replace(
                Mapping.dnOf(person),
                values,
                values.keySet().stream()
                        .map(name -> name + " from " + person.all(name) + " to " + values.get(name))
                        .collect(Collectors.joining(", ")));
    }

    public void replace(LdapName dn, Map<String, ? extends List<?>> values) {
        replace(dn, values, describe(values));
    }

    private void replace(LdapName dn, Map<String, ? extends List<?>> values, String description) {
        if (!values.isEmpty()) {
            send(
                    "changed " + dn + ": " + description,
                    () -> modify(
                            dn,
                            values.entrySet().stream()
                                    .map(one -> new ModificationItem(
                                            DirContext.REPLACE_ATTRIBUTE, attribute(one.getKey(), one.getValue())))
                                    .toArray(ModificationItem[]::new)));
        }
    }

    public void add(LdapName dn, Map<String, ? extends List<?>> values) {
        Attributes attributes = new BasicAttributes(true);
        values.forEach((name, own) -> attributes.put(attribute(name, own)));
        send("added " + dn + ": " + describe(values), () -> ldap.bind(server.relative(dn), null, attributes));
    }

    public void rename(LdapName from, LdapName to) {
        send("renamed " + from + " to " + to, () -> ldap.rename(server.relative(from), server.relative(to)));
    }

    public void delete(LdapName dn) {
        send("deleted " + dn, () -> ldap.unbind(server.relative(dn)));
    }

    /** Throws Spring's own exceptions, since the caller goes on. */
    public void repoint(References.Reference reference) {
        try {
            repoint(reference, reference.after());
        } catch (org.springframework.ldap.SchemaViolationException e) {
            if (reference.after() != null || !reference.attribute().matches("member|uniqueMember")) {
                throw e;
            }
            // Such a group must have a member. It becomes its own, since nobody else can ever get that DN.
            repoint(reference, reference.holder());
        } finally {
            people.forget();
        }
    }

    private void repoint(References.Reference reference, @Nullable String after) {
        BiFunction<Integer, String, ModificationItem> change =
                (operation, value) -> new ModificationItem(operation, attribute(reference.attribute(), List.of(value)));
        modify(
                LdapUtils.newLdapName(reference.holder()),
                Stream.concat(
                                Stream.of(change.apply(DirContext.REMOVE_ATTRIBUTE, reference.before())),
                                Stream.ofNullable(after).map(value -> change.apply(DirContext.ADD_ATTRIBUTE, value)))
                        .toArray(ModificationItem[]::new));
        Audit.log("changed " + reference.holder() + ": " + reference.attribute() + " from [" + reference.before()
                + "] to [" + Objects.toString(after, "") + "]");
    }

    private void modify(LdapName dn, ModificationItem[] changes) {
        accounts.changing(dn.toString(), () -> ldap.modifyAttributes(server.relative(dn), changes));
    }

    /** Bytes are a photo or a password, and stay out of the log. */
    private static String describe(Map<String, ? extends List<?>> values) {
        return values.entrySet().stream()
                .map(one -> one.getKey() + " "
                        + one.getValue().stream()
                                .map(value -> value instanceof byte[] ? "not shown" : value)
                                .toList())
                .collect(Collectors.joining(", "));
    }

    private void send(String change, Runnable request) {
        try {
            request.run();
            Audit.log(change);
        } catch (org.springframework.ldap.NamingException | org.springframework.dao.DataAccessException e) {
            Audit.log("would have " + change + ", which failed: " + e.getMessage());
            throw Refusal.of(e);
        } finally {
            people.forget();
        }
    }

    private static Attribute attribute(String name, List<?> values) {
        Attribute attribute = new BasicAttribute(name, true);
        values.forEach(attribute::add);
        return attribute;
    }
}
