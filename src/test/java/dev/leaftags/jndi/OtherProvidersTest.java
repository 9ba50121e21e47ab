package dev.leaftags.jndi;

import static dev.leaftags.testing.Page.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.testing.Page;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javax.naming.Context;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.xbill.DNS.DClass;
import org.xbill.DNS.Flags;
import org.xbill.DNS.Message;
import org.xbill.DNS.Rcode;
import org.xbill.DNS.Section;
import org.xbill.DNS.Type;

/** A provider that cannot search, the JDK's DNS provider, and the environment that reaches a provider. */
class OtherProvidersTest {
    private static final String FACTORY = "jndi:initial-factory='" + MapDirectory.class.getName() + "'";

    private static Page inMap(String body) {
        return page("<div jndi:use-dir-context='c' " + FACTORY + ">" + body + "</div>");
    }

    @Test
    void lookupListAndAttributesWorkWithoutSearching() {
        assertThat(inMap("""
                <p jndi:lookup="v" jndi:name="greeting" jndi:type="java.lang.CharSequence" th:text="${v}"></p>
                <p jndi:lookup="v" jndi:name="greeting" jndi:type="java.lang.Number" th:text="${v == null}"></p>
                <p jndi:lookup="v" jndi:name="gone" jndi:name-object="${'printer/tray'}" th:text="${v}"></p>
                <p jndi:lookup="v" jndi:name="a${'/b'}" th:text="${v}"></p>
                <th:block jndi:lookup="printer" jndi:name="printer" jndi:type="javax.naming.directory.DirContext"><p jndi:get-attribute="location"></p>
                <p jndi:list="n" jndi:context="${printer}" jndi:bindings="true" th:text="|${n.name} ${n.className} ${n.object}|"></p></th:block>
                <p jndi:for-each-attribute="a" jndi:ref="c" jndi:get-attribute></p>""").texts("p"))
                .containsExactly("hello", "true", "2", "slashed", "floor 3", "tray java.lang.Integer 2", "top");
    }

    @Test
    void aSearchFailsWithAClearMessage() {
        assertThat(inMap("<p jndi:search='p' jndi:filter='a=b'></p>").failure())
                .contains("jndi:search", "this provider cannot search; use list or lookup");
    }

    @Test
    void theEnvironmentIsMergedStrongestFirst(@TempDir Path folder) throws IOException {
        List<String> keys =
                List.of(Context.BATCHSIZE, Context.LANGUAGE, Context.REFERRAL, Context.SECURITY_PROTOCOL, "custom");
        Files.write(
                folder.resolve("jndi.properties"),
                keys.stream().map(key -> key + "=file").toList());
        Page page = page("<p jndi:use-context='c' " + FACTORY + """
                 jndi:batchsize="7" jndi:env-ref="env" jndi:authoritative jndi:dns-url="dns://127.0.0.1:1" jndi:object-factories="a.O"
                 jndi:state-factories="a.S" jndi:url-pkg-prefixes="a" jndi:lookup="v" jndi:name="greeting"></p>""");
        page.with("env", Map.of(keys.get(0), "env", keys.get(1), "env"));
        keys.subList(0, 3).forEach(key -> page.with(key, "variable"));
        ClassLoader loader = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader withFile =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, loader)) {
            Thread.currentThread().setContextClassLoader(withFile);
            keys.subList(0, 4).forEach(key -> System.setProperty(key, "system"));
            page.render();
        } finally {
            keys.forEach(System::clearProperty);
            Thread.currentThread().setContextClassLoader(loader);
        }
        assertThat(keys)
                .<Object>map(MapDirectory.lastEnvironment::get)
                .containsExactly("7", "env", "variable", "system", "file");
        assertThat(Stream.of(
                        Context.AUTHORITATIVE,
                        Context.DNS_URL,
                        Context.OBJECT_FACTORIES,
                        Context.STATE_FACTORIES,
                        Context.URL_PKG_PREFIXES))
                .<Object>map(MapDirectory.lastEnvironment::get)
                .containsExactly("true", "dns://127.0.0.1:1", "a.O", "a.S", "a");
    }

    @Test
    void dnsRecordsAreAttributes() throws Exception {
        try (DatagramSocket socket = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
            CompletableFuture.runAsync(() -> answer(socket), task -> new Thread(task).start());
            Page page = page("""
                    <div jndi:use-dir-context="dns" jndi:provider-url="dns://127.0.0.1:%d">
                      <div jndi:lookup="d" jndi:name="{domain}" jndi:attributes="MX,TXT">
                        <p jndi:get-attribute="MX" jndi:multivalue="separator">; </p><p jndi:get-attribute="txt"></p></div>
                      <p jndi:lookup="d" jndi:name="gone.test" jndi:attributes="MX" th:text="${d == null}"></p></div>
                    <p jndi:use-dir-context="d" jndi:url="dns://127.0.0.1:%1$d/example.test" jndi:get-attribute="TXT"></p>""".formatted(socket.getLocalPort()));
            assertThat(page.param("domain", "example.test").texts("p"))
                    .containsExactly("10 a.example.test.; 20 b.example.test.", "<hello>", "true", "<hello>");
        }
    }

    @Test
    @Timeout(30)
    void aSilentDnsServerEndsInAnError() throws Exception {
        try (DatagramSocket silent = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
            assertThat(page("<p jndi:use-dir-context='d' jndi:url='dns://127.0.0.1:" + silent.getLocalPort()
                                    + "/example.test' jndi:get-attribute='TXT'></p>")
                            .dialect(new JndiDialect().withTimeout(Duration.ofMillis(500)))
                            .failure())
                    .contains("reading attributes in dns://127.0.0.1", "failed");
        }
    }

    private static void answer(DatagramSocket socket) {
        try {
            while (true) {
                DatagramPacket packet = new DatagramPacket(new byte[512], 512);
                socket.receive(packet);
                Message message = new Message(packet.getData());
                org.xbill.DNS.Name name = message.getQuestion().getName();
                message.getHeader().setFlag(Flags.QR);
                if (name.toString().equals("example.test.")) {
                    for (String record : List.of("MX 10 a", "MX 20 b", "TXT <hello>")) {
                        String[] parts = record.split(" ", 2);
                        message.addRecord(
                                org.xbill.DNS.Record.fromString(
                                        name, Type.value(parts[0]), DClass.IN, 60, parts[1], name),
                                Section.ANSWER);
                    }
                } else {
                    message.getHeader().setRcode(Rcode.NXDOMAIN);
                }
                byte[] wire = message.toWire();
                socket.send(new DatagramPacket(wire, wire.length, packet.getSocketAddress()));
            }
        } catch (IOException closed) {
            // The test closed the socket.
        }
    }
}
