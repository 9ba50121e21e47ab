package dev.leaftags.bench;

import dev.leaftags.jndi.JndiDialect;
import dev.leaftags.testing.Company;
import dev.leaftags.testing.LdapServer;
import java.util.Map;
import javax.naming.NamingException;
import javax.naming.directory.Attributes;
import javax.naming.directory.SearchControls;
import org.jsoup.nodes.Element;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;
import org.springframework.cache.concurrent.ConcurrentMapCacheManager;
import org.springframework.ldap.core.AttributesMapper;
import org.springframework.ldap.core.LdapTemplate;
import org.springframework.ldap.pool2.factory.PooledContextSource;

/**
 * 200 rows of 4 attributes out of 100,000 entries in OpenLDAP, through one pool. The JIT compiles what runs once for
 * each search only after some 5,000 of them, which takes the long warm-up.
 */
@Warmup(iterations = 30, time = 2)
@Measurement(iterations = 10, time = 2)
public class DirectoryBenchmark extends InTurns {
    static final String CELLS = """
            <td jndi:get-attribute="cn"></td><td jndi:get-attribute="sn"></td><td jndi:get-attribute="mail"></td><td jndi:get-attribute="telephoneNumber"></td>""";
    static final String ATTRIBUTES = "cn,sn,mail,telephoneNumber";

    @Param({"linked", "managers", "linked-cached", "managers-cached"})
    public String work;

    private LdapTemplate ldap;
    private Renderer ours;
    private Renderer peer;

    public record Person(String cn, String sn, String mail, String phone, String manager) {}

    static PooledContextSource pool() {
        return LdapServer.pool(LdapServer.source(System.getProperty(Benchmarks.LDAP_URL), source -> {}), 4);
    }

    @Setup
    public void prepare() throws Exception {
        PooledContextSource pool = pool();
        ldap = new LdapTemplate(pool);
        boolean managers = work.startsWith("managers");
        boolean linked = !work.equals("managers");
        String cache = work.endsWith("cached") ? "jndi:cache='rows'" : "";
        String link = "<td><a th:href='|mailto:${p.mail}|'>Write</a></td>";
        ours = new Renderer(
                "<table><tr jndi:search='p' jndi:name='ou=staff' jndi:filter='(departmentNumber=${team})' jndi:attributes='%s' %s>%s%s</tr></table>"
                        .formatted(
                                ATTRIBUTES + (managers ? ",manager" : ""),
                                cache,
                                CELLS + (linked ? link : ""),
                                managers
                                        ? "<td jndi:follow='m : manager' jndi:attributes='cn' jndi:get-attribute='cn' "
                                                + cache + "></td>"
                                        : ""),
                Map.of("team", "team250"),
                new JndiDialect(pool).withCacheManager(new ConcurrentMapCacheManager()));
        peer = new Renderer(
                """
                <table><tr th:each="p : ${people}"><td th:text="${p.cn}"></td><td th:text="${p.sn}"></td><td th:text="${p.mail}"></td><td th:text="${p.phone}"></td>%s</tr></table>""".formatted((linked ? link : "") + (managers ? "<td th:text='${p.manager}'></td>" : "")), Map.of());
        Renderer.requireSame(
                this,
                page -> page.select("td").stream().map(Element::html).toList(),
                managers && linked ? 1_200 : 1_000);
    }

    @Override
    Object first() throws Exception {
        return ours.render();
    }

    @Override
    Object second() throws Exception {
        String[] wanted = (ATTRIBUTES + (work.startsWith("managers") ? ",manager" : "")).split(",");
        AttributesMapper<Person> mapper = found -> new Person(
                text(found, "cn"),
                text(found, "sn"),
                text(found, "mail"),
                text(found, "telephoneNumber"),
                nameOf(text(found, "manager")));
        return peer.render(Map.of(
                "people",
                ldap.search("ou=staff", "(departmentNumber=team250)", SearchControls.SUBTREE_SCOPE, wanted, mapper)));
    }

    private String nameOf(String dn) {
        AttributesMapper<String> mapper = found -> text(found, "cn");
        return dn == null
                ? null
                : ldap.lookup(dn.substring(0, dn.length() - Company.BASE.length() - 1), new String[] {"cn"}, mapper);
    }

    private static String text(Attributes found, String name) throws NamingException {
        return found.get(name) == null ? null : (String) found.get(name).get();
    }
}
