package dev.leaftags.sample.ldap;

import com.unboundid.ldap.sdk.LDAPConnection;
import com.unboundid.ldap.sdk.LDAPConnectionOptions;
import com.unboundid.ldap.sdk.LDAPException;
import com.unboundid.ldap.sdk.LDAPURL;
import dev.leaftags.client.DirectoryClient;
import dev.leaftags.directory.DirectoryException;
import dev.leaftags.directory.Results;
import dev.leaftags.sample.SetupException;
import java.security.InvalidAlgorithmParameterException;
import java.security.NoSuchAlgorithmException;
import java.security.cert.CertificateException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.naming.AuthenticationException;
import javax.naming.AuthenticationNotSupportedException;
import javax.naming.ConfigurationException;
import javax.net.ssl.SSLHandshakeException;
import javax.net.ssl.SSLPeerUnverifiedException;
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

    private static final String UNTRUSTED =
            "The server's certificate is not trusted. Add its authority to Java's trust store, and use a host name that it has.";
    private static final String NO_TRUST_STORE =
            "Java's trust store is empty or cannot be read. Check javax.net.ssl.trustStore, and give its password in javax.net.ssl.trustStorePassword.";

    /** The first of these that is among a failure's causes names it, so the more exact ones come first. */
    private static final List<Map.Entry<Class<?>, String>> CURES = List.of(
            Map.entry(
                    AuthenticationException.class, "The server refuses spring.ldap.username or spring.ldap.password."),
            Map.entry(
                    AuthenticationNotSupportedException.class,
                    "The server demands TLS or a bind. Use an ldaps:// URL or set sample.start-tls=true, and set spring.ldap.username."),
            Map.entry(InvalidAlgorithmParameterException.class, NO_TRUST_STORE),
            Map.entry(NoSuchAlgorithmException.class, NO_TRUST_STORE),
            Map.entry(CertificateException.class, UNTRUSTED),
            Map.entry(SSLPeerUnverifiedException.class, UNTRUSTED),
            Map.entry(ConfigurationException.class, "spring.ldap.base is wrong."));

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
        checkStartTls();
        try {
            // The pool would only say that it has no valid connection.
            DirectoryClient.create(source).lookup("").attributes("objectClass").entry();
            check(server.mapping());
            checkAdminGroup();
        } catch (IllegalArgumentException | org.springframework.ldap.InvalidNameException e) {
            throw new SetupException(
                    "sample.people-filter, sample.people-base or sample.groups-base is malformed: " + e.getMessage());
        } catch (DirectoryException e) {
            String cure = cure(Stream.<Throwable>iterate(e, Objects::nonNull, Throwable::getCause)
                    .toList());
            if (cure != null) {
                throw new SetupException(cure + "\n" + e.getMessage());
            }
            LOG.warn("The directory is not answering, and pages will say so until it does: {}", e.getMessage());
        }
    }

    private void checkStartTls() {
        long encrypted = Stream.of(source.getUrls())
                .filter(url -> url.regionMatches(true, 0, "ldaps:", 0, 6))
                .count();
        String problem =
                "sample.start-tls is for ldap:// URLs, and an ldaps:// one is encrypted already. Leave one of the two out.";
        if (settings.startTls() && encrypted == source.getUrls().length) {
            throw new SetupException(problem);
        } else if (settings.startTls() && encrypted > 0) {
            LOG.warn(problem);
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

    private @Nullable String cure(List<Throwable> causes) {
        String cure = CURES.stream()
                .filter(known -> causes.stream().anyMatch(known.getKey()::isInstance))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(null);
        if (cure != null) {
            return cure;
        } else if (Stream.of(source.getUrls()).anyMatch(StartCheck::isPlainPortWithLdaps)) {
            return "The server does not speak TLS on this port. Give ldaps:// the port for TLS, usually 636, or use ldap:// with sample.start-tls=true.";
        } else if (causes.stream().anyMatch(SSLHandshakeException.class::isInstance)) {
            return "The server ended the TLS handshake. Check the port, and the versions of TLS that the server allows.";
        }
        boolean refused = causes.stream()
                .anyMatch(cause -> String.valueOf(cause.getMessage()).contains("error code")
                        && Stream.of(cause.getStackTrace())
                                .anyMatch(call -> call.getMethodName().equals("extendedOperation")));
        return refused
                ? "The server does not offer StartTLS. Give it a certificate, or take sample.start-tls out."
                : null;
    }

    /** Each server meets TLS on its plain port in another way, and one stays silent. So the port is asked, without credentials. */
    private static boolean isPlainPortWithLdaps(String url) {
        LDAPConnectionOptions brief = new LDAPConnectionOptions();
        brief.setConnectTimeoutMillis(2_000);
        brief.setResponseTimeoutMillis(2_000);
        try {
            LDAPURL parsed = new LDAPURL(url);
            if (!parsed.getScheme().equals("ldaps")) {
                return false;
            }
            try (LDAPConnection plain = new LDAPConnection(brief, parsed.getHost(), parsed.getPort())) {
                plain.getEntry("", "1.1");
                return true;
            }
        } catch (LDAPException e) {
            // A refusal is an answer too.
            return !e.getResultCode().isClientSideResultCode();
        }
    }
}
