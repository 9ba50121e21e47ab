package dev.leaftags.testing;

import com.unboundid.ldap.sdk.DN;
import com.unboundid.ldap.sdk.Entry;
import com.unboundid.ldap.sdk.LDAPConnection;
import com.unboundid.ldap.sdk.LDAPException;
import com.unboundid.ldap.sdk.RDN;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.springframework.ldap.core.support.LdapContextSource;

/** Debian's Samba as the domain controller of example.com. It needs root, since its ports are fixed. */
public final class Samba implements LdapServer {
    public static final String ADMIN = "Administrator@example.com";
    public static final String PASSWORD = "Invented-Secret-1";

    private static final int PORT = 389;

    private static final String SETTINGS = "etc/smb.conf";

    /** Only one Samba can have the port, so the JVMs of a build take turns by a lock on this file. */
    private final FileChannel turn = FileChannel.open(
            Path.of(System.getProperty("java.io.tmpdir"), "leaftags-samba.lock"),
            StandardOpenOption.CREATE,
            StandardOpenOption.WRITE);

    private final Path folder;
    private final Process process;
    private final Relay relay;

    /** Starts a domain with the given entries, which must suit Active Directory's schema. */
    public Samba(String ldif) throws Exception {
        try {
            turn.lock();
            folder = Provisioned.copyOf("samba", Samba::provision, SETTINGS);
            Programs.run(
                    Programs.find("ldbadd"),
                    "-H",
                    folder.resolve("private/sam.ldb"),
                    "--configfile=" + folder.resolve(SETTINGS),
                    Files.writeString(folder.resolve("data.ldif"), ldif));
            process = start(folder);
            relay = new Relay(PORT);
        } catch (Exception | AssertionError e) {
            turn.close();
            throw e;
        }
    }

    private static void provision(Path folder) throws Exception {
        Path settings =
                Files.createFile(Files.createDirectories(folder.resolve("etc")).resolve("smb.conf"));
        Stream<String> options = Stream.of(
                "interfaces=127.0.0.1/8",
                "bind interfaces only=yes",
                "server services=ldap",
                "pid directory=" + folder,
                "ncalrpc dir=" + folder + "/ncalrpc",
                "winbindd socket directory=" + folder + "/winbindd",
                "log file=" + folder + "/samba.log");
        Programs.run(Stream.concat(
                        Stream.of(
                                Programs.find("samba-tool"),
                                "domain",
                                "provision",
                                "-s",
                                settings,
                                "--targetdir=" + folder,
                                "--realm=EXAMPLE.COM",
                                "--domain=EXAMPLE",
                                "--server-role=dc",
                                "--host-name=dc",
                                "--host-ip=127.0.0.1",
                                "--host-ip6=::1",
                                "--dns-backend=NONE",
                                "--adminpass=" + PASSWORD),
                        options.map("--option="::concat))
                .toArray());
        // The first start creates a certificate, which takes seconds.
        Programs.kill(start(folder).toHandle());
    }

    private static Process start(Path folder) throws IOException {
        return Programs.serve(
                PORT,
                folder.resolve("log"),
                Programs.find("samba"),
                "-s",
                folder.resolve(SETTINGS),
                "-F",
                "--no-process-group",
                "-M",
                "single",
                "-l",
                folder,
                "--option=ldap server require strong auth=no");
    }

    public static boolean canRun() {
        return System.getProperty("user.name").equals("root");
    }

    /** Rewrites {@link Company}'s data: people are named by their {@code cn}, and have one value of each attribute. */
    public static String adapt(String ldif) throws LDAPException {
        Map<DN, String> renamed = new HashMap<>();
        StringBuilder out = new StringBuilder();
        for (Entry given : InMemoryServer.entries(ldif)) {
            if (given.hasObjectClass("organizationalUnit")) {
                out.append(given.toLDIFString()).append('\n');
            } else if (given.hasAttribute("uid")) {
                Entry person = new Entry(new DN(new RDN("cn", given.getAttributeValue("cn")), given.getParentDN()));
                person.addAttribute("objectClass", "inetOrgPerson");
                Stream.of("uid", "sn", "givenName", "ou", "mail", "employeeNumber", "departmentNumber")
                        .filter(given::hasAttribute)
                        .forEach(id -> person.addAttribute(id, given.getAttributeValue(id)));
                if (given.hasAttribute("description")) {
                    person.addAttribute(
                            "description",
                            List.of(given.getAttributeValues("description"))
                                    .get(given.getAttribute("description").size() - 1));
                }
                if (given.hasAttribute("manager")) {
                    person.addAttribute("manager", renamed.get(given.getAttributeValueAsDN("manager")));
                }
                renamed.put(given.getParsedDN(), person.getDN());
                out.append(person.toLDIFString()).append('\n');
            }
        }
        return out.toString();
    }

    /** Gives an account all rights to a unit, and to what lies in it. */
    public void delegate(String unit, String sid) throws Exception {
        Programs.run(
                Programs.find("samba-tool"),
                "dsacl",
                "set",
                "-s",
                folder.resolve(SETTINGS),
                "-H",
                folder.resolve("private/sam.ldb"),
                "--objectdn=" + unit,
                "--sddl=(A;CI;RPWPCRCCDCLCLORCSDDTSW;;;" + sid + ")");
    }

    public LDAPConnection admin() throws LDAPException {
        return new LDAPConnection("127.0.0.1", PORT, ADMIN, PASSWORD);
    }

    @Override
    public LdapContextSource source(Consumer<LdapContextSource> settings) {
        return LdapServer.source(url(), LdapServer.as(ADMIN, PASSWORD).andThen(settings));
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
        try (turn) {
            Programs.stop(process.toHandle(), relay, folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
