package dev.leaftags.jndi;

import static org.assertj.core.api.Assertions.assertThat;

import com.unboundid.ldap.sdk.LDAPConnection;
import dev.leaftags.testing.Company;
import dev.leaftags.testing.DirSrv;
import dev.leaftags.testing.LdapServer;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.ldap.pool2.factory.PooledContextSource;

@Tag("installed")
class DirSrvTest extends DirectoryCases {
    @Override
    LdapServer start(String ldif) throws Exception {
        return new DirSrv(ldif);
    }

    @Test
    void aWatchedCacheFollowsByNamingEvents() throws Exception {
        DirSrv dirSrv = (DirSrv) server;
        dirSrv.relay().dropConnections();
        try (LDAPConnection admin = dirSrv.admin();
                WatchCheck check = new WatchCheck(server.source(), admin)) {
            check.addChangeAndDeleteShow();
            Awaitility.await("the listener's connection alone")
                    .until(() -> dirSrv.relay().openConnections() == 1);
            dirSrv.relay().dropConnections();
            check.addChangeAndDeleteShow();
            dirSrv.relay().forgetConnections();
            check.addChangeAndDeleteShow();
        }
        Awaitility.await().until(() -> dirSrv.relay().openConnections() == 0);
    }

    @Test
    void aListenerRebuildsNoJavaObjectAndLeavesAPoolOfOneFree() throws Exception {
        PooledContextSource pool = LdapServer.pool(server.source(), 1);
        String object = "cn=object," + Company.BASE;
        try (LDAPConnection admin = ((DirSrv) server).admin();
                WatchCheck check = new WatchCheck(pool, admin)) {
            check.addChangeAndDeleteShow();
            int built = SafetyTest.BUILT.get();
            admin.add(
                    "dn: " + object,
                    "objectClass: javaContainer",
                    "objectClass: javaNamingReference",
                    "cn: object",
                    "javaClassName: java.lang.String",
                    "javaFactory: " + SafetyTest.Factory.class.getName());
            check.addChangeAndDeleteShow();
            admin.delete(object);
            assertThat(SafetyTest.BUILT).hasValue(built);
        } finally {
            pool.destroy();
        }
    }
}
