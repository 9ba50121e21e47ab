package dev.leaftags.jndi;

import static org.assertj.core.api.Assertions.assertThat;

import com.unboundid.ldap.sdk.DN;
import com.unboundid.ldap.sdk.LDAPInterface;
import com.unboundid.ldap.sdk.Modification;
import com.unboundid.ldap.sdk.ModificationType;
import dev.leaftags.testing.Company;
import dev.leaftags.testing.Logs;
import dev.leaftags.testing.Page;
import java.time.Duration;
import java.util.List;
import org.springframework.cache.CacheManager;
import org.springframework.cache.concurrent.ConcurrentMapCacheManager;

/** What a watched cache must do on any server that can tell of changes. */
final class WatchCheck implements AutoCloseable {
    static final Duration INTERVAL = Duration.ofMillis(300);

    private static final String DN = "ou=watched," + Company.BASE;

    private final LDAPInterface admin;
    private final JndiDialect dialect;

    WatchCheck(Object source, LDAPInterface admin) {
        this(source, admin, new ConcurrentMapCacheManager());
    }

    WatchCheck(Object source, LDAPInterface admin, CacheManager caches) {
        this.admin = admin;
        this.dialect = new JndiDialect(source)
                .withCacheManager(caches)
                .withTimeout(Duration.ofSeconds(4))
                .withWatch(INTERVAL);
    }

    /** Renders once, a whole interval from now, so that no retry can hide a late change. */
    List<String> afterTheInterval() throws InterruptedException {
        Thread.sleep(INTERVAL.toMillis() + 50);
        return Page.page(
                        "<p jndi:search='u' jndi:filter='ou=watched' jndi:attributes='description' jndi:cache='c' jndi:get-attribute='description'></p>")
                .dialect(dialect)
                .texts("p");
    }

    void addChangeAndDeleteShow() throws Exception {
        admin.add("dn: " + DN, "objectClass: organizationalUnit", "ou: watched", "description: new");
        assertThat(afterTheInterval()).containsExactly("new");
        assertThat(afterTheInterval()).containsExactly("new");
        assertThat(Logs.debugDuring(this::afterTheInterval))
                .as("without a change")
                .singleElement()
                .asString()
                .endsWith("cache hit");
        admin.modify(DN, new Modification(ModificationType.REPLACE, "description", "changed"));
        assertThat(afterTheInterval()).containsExactly("changed");
        admin.delete(DN);
        assertThat(afterTheInterval()).isEmpty();
    }

    @Override
    public void close() {
        dialect.close();
    }
}
