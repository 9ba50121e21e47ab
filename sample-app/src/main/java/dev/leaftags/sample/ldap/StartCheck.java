package dev.leaftags.sample.ldap;

import dev.leaftags.client.DirectoryClient;
import dev.leaftags.directory.DirectoryException;
import dev.leaftags.directory.Results;
import dev.leaftags.sample.SetupException;
import dev.leaftags.sample.embedded.EmbeddedDirectory;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.stereotype.Component;

/** Stops the start for a setting that is wrong, and only warns of a server that is down. */
@Component
class StartCheck implements SmartInitializingSingleton {
    private static final Logger LOG = LoggerFactory.getLogger(StartCheck.class);

    private final Server server;
    private final People people;
    private final DirectoryClient directory;
    private final Settings settings;
    private final boolean real;

    StartCheck(
            Server server,
            People people,
            DirectoryClient directory,
            Settings settings,
            Optional<EmbeddedDirectory> embedded) {
        this.server = server;
        this.people = people;
        this.directory = directory;
        this.settings = settings;
        this.real = embedded.isEmpty();
    }

    @Override
    public void afterSingletonsInstantiated() {
        if (real && !settings.signInRequired()) {
            LOG.warn(
                    "Everyone who reaches these pages can read the directory. Set sample.sign-in-required=true to close it.");
        }
        try {
            check(server.mapping());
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
