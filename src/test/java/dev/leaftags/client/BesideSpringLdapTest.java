package dev.leaftags.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.leaftags.directory.Entry;
import dev.leaftags.testing.Company;
import dev.leaftags.testing.DirSrv;
import dev.leaftags.testing.LdapServer;
import dev.leaftags.testing.Logs;
import dev.leaftags.testing.Samba;
import dev.leaftags.testing.Slapd;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import javax.naming.Context;
import javax.naming.directory.BasicAttribute;
import javax.naming.directory.DirContext;
import javax.naming.directory.ModificationItem;
import javax.naming.directory.SearchControls;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.ldap.control.PagedResultsDirContextProcessor;
import org.springframework.ldap.core.AttributesMapper;
import org.springframework.ldap.core.ContextSource;
import org.springframework.ldap.core.LdapTemplate;
import org.springframework.ldap.core.support.SingleContextSource;
import org.springframework.ldap.pool2.factory.PooledContextSource;
import org.springframework.ldap.transaction.compensating.manager.ContextSourceTransactionManager;
import org.springframework.ldap.transaction.compensating.manager.TransactionAwareContextSourceProxy;
import org.springframework.ldap.transaction.compensating.support.DefaultTempEntryRenamingStrategy;
import org.springframework.transaction.support.TransactionTemplate;

/** An application uses {@code LdapTemplate} on the connection that a stream is open on. */
@Tag("installed")
class BesideSpringLdapTest {
    private static final int STAFF = 1_200;

    static Stream<Named<Callable<LdapServer>>> servers() {
        String ldif = Company.withStaff(STAFF);
        List<Named<Callable<LdapServer>>> servers = new ArrayList<>(List.of(
                Named.of("OpenLDAP", () -> new Slapd(ldif, "sizelimit unlimited", false)),
                Named.of("389-ds", () -> new DirSrv(ldif))));
        if (Samba.canRun()) {
            servers.add(Named.of("Samba", () -> new Samba(Samba.adapt(ldif))));
        }
        return servers.stream();
    }

    private static ContextSource admin(LdapServer server) {
        return server instanceof Samba
                ? server.source()
                : server.source(LdapServer.as(server instanceof Slapd ? Slapd.ADMIN : DirSrv.ADMIN, Company.PASSWORD));
    }

    private static Stream<Entry> staff(ContextSource source) {
        return DirectoryClient.create(source).search("(uid=s*)").name("ou=staff").attributes("uid").stream();
    }

    @ParameterizedTest
    @MethodSource("servers")
    void searchesAndWritesInsideAStreamAreWholeAndSoIsTheStream(Callable<LdapServer> start) throws Exception {
        try (LdapServer server = start.call()) {
            SingleContextSource single = new SingleContextSource(admin(server).getReadWriteContext());
            workInsideAStream(single);
            single.destroy();
            PooledContextSource pool = LdapServer.pool(admin(server), 1);
            for (ContextSource target : List.of(admin(server), pool)) {
                ContextSource inTransaction = new TransactionAwareContextSourceProxy(target);
                ContextSourceTransactionManager transactions = new ContextSourceTransactionManager();
                transactions.setContextSource(inTransaction);
                transactions.setRenamingStrategy(new DefaultTempEntryRenamingStrategy());
                new TransactionTemplate(transactions).executeWithoutResult(unused -> workInsideAStream(inTransaction));
            }
            pool.destroy();
        }
    }

    private static void workInsideAStream(ContextSource source) {
        LdapTemplate ldap = new LdapTemplate(source);
        Set<String> streamed = new HashSet<>();
        List<Integer> found = new ArrayList<>();
        try (Stream<Entry> entries = staff(source)) {
            entries.forEach(entry -> {
                if (streamed.add(entry.get("uid")) && streamed.size() % 500 == 1) {
                    found.add(ldap.search(
                                    "ou=staff",
                                    "(uid=s*)",
                                    SearchControls.ONELEVEL_SCOPE,
                                    new String[] {"uid"},
                                    (AttributesMapper<Object>) attributes -> attributes)
                            .size());
                    ldap.modifyAttributes(entry.getRelativeName(), new ModificationItem[] {
                        new ModificationItem(DirContext.REPLACE_ATTRIBUTE, new BasicAttribute("description", "seen"))
                    });
                    Map<?, ?> settings = ldap.executeReadOnly(DirContext::getEnvironment);
                    assertThat(settings.get(Context.REFERRAL)).isNull();
                }
            });
        }
        assertThat(found).containsExactly(STAFF, STAFF, STAFF);
        assertThat(streamed).hasSize(STAFF);
    }

    @Test
    void openLdapsOnePagedSearchIsSaidBeforeTheFirstEntryAndWhenItIsLost() throws Exception {
        try (Slapd server = new Slapd(Company.withStaff(STAFF), "sizelimit unlimited", false)) {
            assertThat(Logs.during(() -> staff(server.source()).count())).isEmpty();
            SingleContextSource single = new SingleContextSource(server.source().getReadOnlyContext());
            Iterator<Entry> entries = staff(single).iterator();
            assertThat(Logs.during(entries::hasNext)).singleElement().asString().contains("only one paged search");
            new LdapTemplate(single)
                    .search(
                            "ou=staff",
                            "(uid=*)",
                            new SearchControls(),
                            (AttributesMapper<Object>) attributes -> attributes,
                            new PagedResultsDirContextProcessor(7));
            assertThatThrownBy(() -> entries.forEachRemaining(unused -> {}))
                    .hasMessageContaining("another paged search");
            single.destroy();
        }
    }
}
