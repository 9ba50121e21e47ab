package dev.leaftags.testing;

import dev.leaftags.jndi.JndiDialect;
import java.util.function.Consumer;
import org.springframework.ldap.core.ContextSource;
import org.springframework.ldap.core.support.LdapContextSource;
import org.springframework.ldap.pool2.factory.PoolConfig;
import org.springframework.ldap.pool2.factory.PooledContextSource;

/** A real LDAP server on loopback. */
public interface LdapServer extends AutoCloseable {

    int port();

    /** Returns how many binds and searches the server has received. */
    long requests();

    @Override
    void close();

    default String url() {
        return "ldap://127.0.0.1:" + port();
    }

    default LdapContextSource source() {
        return source(source -> {});
    }

    /** Returns a source that may read this server, with further settings. */
    default LdapContextSource source(Consumer<LdapContextSource> settings) {
        return source(url(), settings);
    }

    /** Returns a source as Boot makes it: no pool and no timeouts. */
    static LdapContextSource source(String urls, Consumer<LdapContextSource> settings) {
        LdapContextSource source = new LdapContextSource();
        source.setUrls(urls.split(" "));
        source.setBase(Company.BASE);
        settings.accept(source);
        source.afterPropertiesSet();
        return source;
    }

    static Consumer<LdapContextSource> as(String dn, String password) {
        return source -> {
            source.setUserDn(dn);
            source.setPassword(password);
        };
    }

    static PooledContextSource pool(ContextSource source, int size) {
        PoolConfig config = new PoolConfig();
        config.setMaxTotalPerKey(size);
        config.setJmxEnabled(false);
        PooledContextSource pool = new PooledContextSource(config);
        pool.setContextSource(source);
        return pool;
    }

    default Page page(String template) {
        return Page.page(template).dialect(new JndiDialect(source()));
    }
}
