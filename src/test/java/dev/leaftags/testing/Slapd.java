package dev.leaftags.testing;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Base64;
import java.util.stream.Stream;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.springframework.util.FileSystemUtils;

/** Debian's OpenLDAP, run from a temporary folder, with a certificate of its own for LDAPS and StartTLS. */
public final class Slapd implements LdapServer {
    public static final String ADMIN = "cn=admin," + Company.BASE;

    /** What follows this in the settings comes before the main database, as global settings and a subordinate database must. */
    public static final String FIRST = "#first\n";

    private static final String CONFIGURATION = """
            include /etc/ldap/schema/core.schema
            include /etc/ldap/schema/cosine.schema
            include /etc/ldap/schema/inetorgperson.schema
            include /etc/ldap/schema/nis.schema
            include /etc/ldap/schema/dyngroup.schema
            attributetype ( 1.3.6.1.4.1.32473.1 NAME ( 'onLeave' 'away' ) EQUALITY booleanMatch
             SYNTAX 1.3.6.1.4.1.1466.115.121.1.7 )
            attributetype ( 1.3.6.1.4.1.32473.2 NAME 'badge' SYNTAX 1.3.6.1.4.1.1466.115.121.1.40 )
            modulepath /usr/lib/ldap
            moduleload dynlist
            moduleload syncprov
            moduleload back_mdb
            TLSCertificateFile %1$s/certificate.pem
            TLSCertificateKeyFile %1$s/key.pem
            TLSCACertificateFile %1$s/certificate.pem
            TLSVerifyClient allow
            sasl-host localhost
            authz-regexp ^cn=test$ uid=ada,ou=people,dc=example,dc=com
            authz-regexp ^uid=([^,@]*).*cn=gssapi,cn=auth$ uid=$1,ou=people,dc=example,dc=com
            %3$s
            database mdb
            maxsize 2147483648
            suffix "dc=example,dc=com"
            rootdn cn=admin,dc=example,dc=com
            rootpw invented-secret
            directory %1$s
            index objectClass,uid,departmentNumber eq
            %2$s
            """;

    private final Path folder = Provisioned.copyOf("slapd", Slapd::createKeys);
    private final int port = Programs.freePort();
    private final int tlsPort = Programs.freePort();
    private final KeyStore keys = KeyStore.getInstance("PKCS12");
    private final Process process;

    /**
     * Starts a server. Only one that is {@code logging} can count its requests, and it is slower.
     *
     * @param environment variables for the server, each as {@code NAME=value}
     */
    public Slapd(String ldif, String settings, boolean logging, String... environment) throws Exception {
        writeCertificate();
        String[] parts = (settings + FIRST).split(FIRST, -1);
        Path configuration =
                Files.writeString(folder.resolve("slapd.conf"), CONFIGURATION.formatted(folder, parts[0], parts[1]));
        Programs.run(
                Programs.find("slapadd"),
                "-q",
                "-b",
                Company.BASE,
                "-f",
                configuration,
                "-l",
                Files.writeString(folder.resolve("data.ldif"), ldif));
        Stream<Object> command = Stream.of(
                Programs.find("slapd"),
                "-f",
                configuration,
                "-h",
                url() + " " + tlsUrl(),
                "-d",
                logging ? "stats" : "0");
        process = Programs.serve(
                port,
                folder.resolve("log"),
                Stream.of(Stream.of("env"), Stream.of(environment), command)
                        .flatMap(part -> part)
                        .toArray());
    }

    private static void createKeys(Path folder) throws Exception {
        Programs.run(
                Programs.jdkTool("keytool"),
                "-genkeypair",
                "-alias",
                "ldap",
                "-keyalg",
                "RSA",
                "-dname",
                "cn=test",
                "-ext",
                "san=ip:127.0.0.1",
                "-validity",
                "3650",
                "-keystore",
                folder.resolve("keys.p12"),
                "-storepass",
                "password");
    }

    private void writeCertificate() throws Exception {
        keys.load(new ByteArrayInputStream(Files.readAllBytes(folder.resolve("keys.p12"))), "password".toCharArray());
        writePem("certificate.pem", "CERTIFICATE", keys.getCertificate("ldap").getEncoded());
        writePem(
                "key.pem",
                "PRIVATE KEY",
                keys.getKey("ldap", "password".toCharArray()).getEncoded());
    }

    private void writePem(String file, String kind, byte[] bytes) throws IOException {
        Files.writeString(
                folder.resolve(file),
                "-----BEGIN %s-----\n%s\n-----END %1$s-----\n"
                        .formatted(kind, Base64.getMimeEncoder().encodeToString(bytes)));
    }

    /** Returns a context that trusts the server, and whose own certificate stands for Ada. */
    public SSLContext trust() throws GeneralSecurityException {
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(keys);
        SSLContext context = SSLContext.getInstance("TLS");
        KeyManagerFactory own = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        own.init(keys, "password".toCharArray());
        context.init(own.getKeyManagers(), trust.getTrustManagers(), null);
        return context;
    }

    public String tlsUrl() {
        return "ldaps://127.0.0.1:" + tlsPort;
    }

    @Override
    public int port() {
        return port;
    }

    @Override
    public long requests() {
        try (Stream<String> log = Files.lines(folder.resolve("log"), StandardCharsets.ISO_8859_1)) {
            return log.filter(line -> line.contains(" SRCH base=") || line.matches(".* BIND dn=.* method=.*"))
                    .count();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
        FileSystemUtils.deleteRecursively(folder.toFile());
    }
}
