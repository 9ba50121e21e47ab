package dev.leaftags.sample.ldap;

import dev.leaftags.client.DirectoryClient;
import dev.leaftags.directory.DirectoryException;
import dev.leaftags.directory.Results;
import dev.leaftags.sample.SetupException;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.ldap.core.support.LdapContextSource;
import org.springframework.stereotype.Component;

/** Stops the start for a setting that is wrong, and only warns of a server that is down. */
@Component
class StartCheck implements SmartInitializingSingleton {
    private static final Logger LOG = LoggerFactory.getLogger(StartCheck.class);

    private final Server server;
    private final People people;
    private final DirectoryClient directory;
    private final Settings settings;
    private final Groups groups;
    private final LdapContextSource source;

    StartCheck(
            Server server,
            People people,
            DirectoryClient directory,
            Settings settings,
            Groups groups,
            LdapContextSource source) {
        this.server = server;
        this.people = people;
        this.directory = directory;
        this.settings = settings;
        this.groups = groups;
        this.source = source;
    }

    @Override
    public void afterSingletonsInstantiated() {
        if (server.isReal() && !settings.signInRequired()) {
            LOG.warn(
                    "Everyone who reaches these pages can read the directory. Set sample.sign-in-required=true to close it.");
        }
        try {
            // The pool would only say that it has no valid connection.
            DirectoryClient.create(source).lookup("").attributes("objectClass").entry();
            check(server.mapping());
            checkAdminGroup();
        } catch (IllegalArgumentException | org.springframework.ldap.InvalidNameException e) {
            throw new SetupException(
                    "sample.people-filter, sample.people-base or sample.groups-base is malformed: " + e.getMessage());
        } catch (DirectoryException e) {
            Stream.<Throwable>iterate(e, Objects::nonNull, Throwable::getCause)
                    .flatMap(cause -> Stream.ofNullable(cure(cause)))
                    .findFirst()
                    .ifPresent(cure -> {
                        throw new SetupException(cure + "\n" + e.getMessage());
                    });
            LOG.warn("The directory is not answering, and pages will say so until it does: {}", e.getMessage());
        }
    }

    private void check(Mapping mapping) {
        Map.of("sample.people-base", settings.peopleBase(), "sample.groups-base", settings.groupsBase())
                .forEach((property, base) -> {
                    if (!base.isEmpty()
                            && directory
                                    .lookup("{dn}")
                                    .param("dn", base)
                                    .attributes("objectClass")
                                    .entry()
                                    .isEmpty()) {
                        throw new SetupException(
                                property + " is \"" + base + "\", and there is no such entry below the base.");
                    }
                });
        Results everyone = people.everyone();
        LOG.info("Found {} people, who sign in by {}", everyone.getTotal(), mapping.of("login"));
        if (everyone.getTotal() == 0) {
            LOG.warn(people.whyNobody());
        }
    }

    private void checkAdminGroup() {
        String name = settings.adminGroup();
        if (name.isBlank() || groups.at(name).filter(Mapping::isGroup).isPresent()) {
            return;
        }
        if (!name.equals(Settings.DEFAULT_ADMIN_GROUP)) {
            throw new SetupException(
                    "sample.admin-group is \"" + name + "\", and there is no such group below the base.");
        } else if (server.mapping().kind() == Mapping.Kind.ACTIVE_DIRECTORY) {
            LOG.info("The members of Domain Admins are the admins, until sample.admin-group names a group");
        } else {
            LOG.warn("Nobody is an admin, since there is no group {}. Name yours in sample.admin-group.", name);
        }
    }

    private static @Nullable String cure(Throwable cause) {
        if (cause instanceof javax.naming.AuthenticationException) {
            return "The server refuses spring.ldap.username or spring.ldap.password.";
        } else if (cause instanceof javax.naming.AuthenticationNotSupportedException) {
            return "The server demands TLS or a bind. Use an ldaps:// URL or set sample.start-tls=true, and set spring.ldap.username.";
        } else if (cause instanceof javax.net.ssl.SSLHandshakeException
                || cause instanceof javax.net.ssl.SSLPeerUnverifiedException) {
            return "The server's certificate is not trusted. Add its authority to Java's trust store, and use a host name that it has.";
        }
        return cause instanceof javax.naming.ConfigurationException ? "spring.ldap.base is wrong." : null;
    }
}
