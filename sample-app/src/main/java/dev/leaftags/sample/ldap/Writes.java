package dev.leaftags.sample.ldap;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javax.naming.directory.Attribute;
import javax.naming.directory.Attributes;
import javax.naming.directory.BasicAttribute;
import javax.naming.directory.BasicAttributes;
import javax.naming.directory.DirContext;
import javax.naming.directory.ModificationItem;
import javax.naming.ldap.LdapName;
import org.slf4j.LoggerFactory;
import org.springframework.cache.annotation.CacheEvict;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.ldap.core.LdapTemplate;
import org.springframework.ldap.support.LdapUtils;
import org.springframework.stereotype.Component;

/** Single requests that change the directory. Each is made whole, or throws a {@link Refusal} that says what is known. */
@Component
@CacheEvict(cacheNames = People.CACHE, allEntries = true)
class Writes {
    private final LdapTemplate ldap;
    private final Server server;

    Writes(LdapTemplate ldap, Server server) {
        this.ldap = ldap;
        this.server = server;
    }

    public void replace(LdapName dn, Map<String, ? extends List<?>> values) {
        if (!values.isEmpty()) {
            send(() -> ldap.modifyAttributes(
                    server.relative(dn),
                    values.entrySet().stream()
                            .map(one -> new ModificationItem(
                                    DirContext.REPLACE_ATTRIBUTE, attribute(one.getKey(), one.getValue())))
                            .toArray(ModificationItem[]::new)));
        }
    }

    public void add(LdapName dn, Map<String, ? extends List<?>> values) {
        Attributes attributes = new BasicAttributes(true);
        values.forEach((name, own) -> attributes.put(attribute(name, own)));
        send(() -> ldap.bind(server.relative(dn), null, attributes));
    }

    public void rename(LdapName from, LdapName to) {
        send(() -> ldap.rename(server.relative(from), server.relative(to)));
    }

    public void delete(LdapName dn) {
        send(() -> ldap.unbind(server.relative(dn)));
    }

    /** Throws Spring's own exceptions, since the caller goes on. */
    public void repoint(References.Reference reference) {
        BiFunction<Integer, String, ModificationItem> change =
                (operation, value) -> new ModificationItem(operation, attribute(reference.attribute(), List.of(value)));
        ModificationItem[] changes = Stream.concat(
                        Stream.of(reference.before()).map(value -> change.apply(DirContext.REMOVE_ATTRIBUTE, value)),
                        Stream.ofNullable(reference.after())
                                .map(value -> change.apply(DirContext.ADD_ATTRIBUTE, value)))
                .toArray(ModificationItem[]::new);
        ldap.modifyAttributes(server.relative(LdapUtils.newLdapName(reference.holder())), changes);
    }

    private static void send(Runnable request) {
        try {
            request.run();
        } catch (org.springframework.ldap.NamingException | org.springframework.dao.DataAccessException e) {
            LoggerFactory.getLogger(Writes.class).warn("A write failed: {}", e.getMessage());
            throw new Refusal(
                    Server.isOutage(e)
                            ? "The directory is not answering, and may or may not have made the change. Look before you try again."
                            : "The directory refused the change: "
                                    + NestedExceptionUtils.getMostSpecificCause(e)
                                            .toString()
                                            .replaceAll("(?s).*?\\[LDAP: (.*)].*", "$1")
                                            .replace("\0", "")
                                            .strip()
                                    + ".",
                    false);
        }
    }

    private static Attribute attribute(String name, List<?> values) {
        Attribute attribute = new BasicAttribute(name, true);
        values.forEach(attribute::add);
        return attribute;
    }
}
