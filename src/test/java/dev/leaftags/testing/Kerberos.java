package dev.leaftags.testing;

import com.sun.security.auth.module.Krb5LoginModule;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import javax.security.auth.Subject;
import javax.security.auth.login.LoginException;
import org.apache.kerby.kerberos.kerb.server.SimpleKdcServer;
import org.springframework.util.FileSystemUtils;

/** A key distribution centre on loopback, which knows the LDAP server, Ada and Bo. */
public final class Kerberos implements AutoCloseable {
    private final Path folder = Files.createTempDirectory("kdc");
    private final SimpleKdcServer centre = new SimpleKdcServer();

    public Kerberos() throws Exception {
        centre.setWorkDir(folder.toFile());
        centre.setKdcHost("127.0.0.1");
        centre.setKdcTcpPort(Programs.freePort());
        centre.setAllowUdp(false);
        centre.init();
        centre.start();
        centre.createAndExportPrincipals(folder.resolve("ldap.keytab").toFile(), "ldap/localhost@EXAMPLE.COM");
        centre.createPrincipal("ada", Company.PASSWORD);
        centre.createPrincipal("bo", Company.PASSWORD);
    }

    /** Returns the variables with which a server accepts these tickets. */
    public String[] serverEnvironment() {
        return new String[] {
            "KRB5_KTNAME=" + folder.resolve("ldap.keytab"),
            "KRB5_CONFIG=" + folder.resolve("krb5.conf"),
            "KRB5RCACHETYPE=none"
        };
    }

    public Subject signIn(String user) throws LoginException {
        Subject subject = new Subject();
        Krb5LoginModule login = new Krb5LoginModule();
        login.initialize(
                subject,
                null,
                new HashMap<>(Map.of(
                        "javax.security.auth.login.name",
                        user + "@EXAMPLE.COM",
                        "javax.security.auth.login.password",
                        Company.PASSWORD.toCharArray())),
                Map.of("useFirstPass", "true", "refreshKrb5Config", "true"));
        login.login();
        login.commit();
        return subject;
    }

    @Override
    public void close() throws Exception {
        centre.stop();
        FileSystemUtils.deleteRecursively(folder);
    }
}
