package dev.leaftags.sample.ldap;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Primary;
import org.springframework.ldap.core.support.DefaultTlsDirContextAuthenticationStrategy;
import org.springframework.ldap.core.support.LdapContextSource;
import org.springframework.ldap.pool2.factory.PoolConfig;
import org.springframework.ldap.pool2.factory.PooledContextSource;
import org.springframework.ldap.pool2.validation.DefaultDirContextValidator;

/** Pools Boot's source. Being primary, the pool serves the templates and Boot's {@code LdapTemplate}. */
@Configuration(proxyBeanMethods = false)
class LdapConfiguration {

    @Bean
    @Primary
    PooledContextSource pooledContextSource(LdapContextSource source, Settings settings) {
        if (settings.startTls()) {
            source.setAuthenticationStrategy(new DefaultTlsDirContextAuthenticationStrategy());
            // An anonymous read would skip the strategy, and go in the clear.
            source.setAnonymousReadOnly(false);
        }
        PoolConfig config = new PoolConfig();
        config.setMaxWaitMillis(5_000);
        // Leaftags retries a stale connection by itself. Spring LDAP's writes do not.
        config.setTestOnBorrow(true);
        config.setJmxEnabled(false);
        PooledContextSource pool = new PooledContextSource(source, config);
        pool.setDirContextValidator(new DefaultDirContextValidator());
        return pool;
    }
}
