package dev.leaftags.testing;

import com.unboundid.ldap.sdk.LDAPConnection;
import com.unboundid.ldap.sdk.LDAPException;
import com.unboundid.ldap.sdk.Modification;
import com.unboundid.ldap.sdk.ModificationType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.awaitility.Awaitility;

/** Debian's 389 Directory Server, installed into a temporary folder. A relay in front of it counts the requests. */
public final class DirSrv implements LdapServer {
    public static final String ADMIN = "cn=Directory Manager";

    private static final String READABLE =
            "(targetattr=\"*||createTimestamp\")(version 3.0; acl \"all\"; allow (read,search,compare) userdn=\"ldap:///anyone\";)";

    private static final String SETTINGS = "etc/dirsrv/slapd-test";

    private final Path folder = Provisioned.copyOf("dirsrv", DirSrv::install, SETTINGS + "/dse.ldif");
    private final int ownPort = Programs.freePort();
    private Process process;
    private final Relay relay;

    public DirSrv(String ldif) throws Exception {
        Provisioned.edit(
                folder.resolve(SETTINGS + "/dse.ldif"),
                text -> text.replaceFirst("(?m)^nsslapd-port: .*", "nsslapd-port: " + ownPort));
        start();
        load(ldif);
        relay = new Relay(ownPort);
    }

    private static void install(Path folder) throws Exception {
        // dscreate has no option for the address to listen on, so it gets a copy of its files that names one.
        Path shared = Files.createDirectories(folder.resolve("share/dirsrv"));
        Path settings = Files.createDirectories(folder.resolve("etc/dirsrv"));
        for (String empty : List.of("tmp", "var", "run/lock/dirsrv")) {
            Files.createDirectories(folder.resolve(empty));
        }
        Programs.run("cp", "-rL", "/usr/share/dirsrv/inf", "/usr/share/dirsrv/data", shared);
        Programs.run("cp", "-rL", "/etc/dirsrv/config", "/etc/dirsrv/schema", settings);
        Provisioned.edit(
                shared.resolve("data/template-dse.ldif"),
                text -> text.replace("\nnsslapd-port:", "\nnsslapd-listenhost: 127.0.0.1\nnsslapd-port:"));
        Provisioned.edit(
                shared.resolve("inf/defaults.inf"),
                text -> text.replaceAll("= (/etc|/var|/run|/tmp|/dev/shm)", "= " + folder + "$1")
                        .replaceAll("(?m)^data_dir = .*", "data_dir = " + folder + "/share")
                        .replaceAll("(?m)^inst_dir = .*", "inst_dir = " + folder + "/instance")
                        .replaceAll("(?m)^with_systemd = .*", "with_systemd = 0")
                        .replaceAll("(?m)^(user|group) = .*", "$1 = " + System.getProperty("user.name")));
        Path answers = Files.writeString(
                folder.resolve("answers.inf"), """
            [general]
            full_machine_name = localhost
            selinux = False
            systemd = False
            [slapd]
            instance_name = test
            port = %d
            root_password = %s
            self_sign_cert = False
            [backend-company]
            suffix = %s
            """.formatted(Programs.freePort(), Company.PASSWORD, Company.BASE));
        Programs.run("env", "PREFIX=" + folder, Programs.find("dscreate"), "from-file", answers);
        Programs.run("env", "PREFIX=" + folder, Programs.find("dsctl"), "test", "stop");
        // LDIF may fold a line in the middle of the folder's name.
        Provisioned.edit(folder.resolve(SETTINGS + "/dse.ldif"), text -> text.replace("\n ", ""));
    }

    /** With a debug level, the server stays in the foreground. */
    private void start() throws IOException {
        process = Programs.serve(
                ownPort,
                folder.resolve("log"),
                Programs.find("ns-slapd"),
                "-D",
                folder.resolve(SETTINGS),
                "-i",
                folder.resolve("pid"),
                "-d",
                "0");
    }

    /** Starts the server anew, as a change of its plug-ins needs. */
    public void restart() throws Exception {
        process.destroy();
        process.waitFor();
        start();
    }

    /** Replaces all entries while the server runs. */
    public void importOnline(String ldif) throws Exception {
        Path file = Files.writeString(
                folder.resolve("import.ldif"), ldif.replace("o: Example", "o: Example\naci: " + READABLE));
        String task = "cn=new,cn=import,cn=tasks,cn=config";
        try (LDAPConnection admin = admin()) {
            admin.add(
                    "dn: " + task,
                    "objectClass: extensibleObject",
                    "cn: new",
                    "nsInstance: company",
                    "nsFilename: " + file);
            Awaitility.await()
                    .atMost(Duration.ofSeconds(60))
                    .until(() -> "0".equals(admin.getEntry(task).getAttributeValue("nsTaskExitCode")));
        }
    }

    private void load(String ldif) throws LDAPException {
        try (LDAPConnection admin = admin()) {
            admin.modify("cn=config", new Modification(ModificationType.REPLACE, "passwordStorageScheme", "CLEAR"));

            for (com.unboundid.ldap.sdk.Entry entry : InMemoryServer.entries(ldif)) {
                admin.add(entry);
            }
            admin.modify(Company.BASE, new Modification(ModificationType.ADD, "aci", READABLE));
        }
    }

    /** Returns a connection that may write, and that does not pass the relay. */
    public LDAPConnection admin() throws LDAPException {
        return new LDAPConnection("127.0.0.1", ownPort, ADMIN, Company.PASSWORD);
    }

    public Relay relay() {
        return relay;
    }

    @Override
    public int port() {
        return relay.port();
    }

    @Override
    public long requests() {
        return relay.requests();
    }

    @Override
    public void close() {
        Programs.stop(process.toHandle(), relay, folder);
    }
}
