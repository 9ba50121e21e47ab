package dev.leaftags.autoconfigure;

import dev.leaftags.input.InputDialect;
import dev.leaftags.jndi.JndiDialect;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.cache.CacheManager;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ImportRuntimeHints;
import org.springframework.util.ClassUtils;

/** Offers both dialects as beans, which Boot adds to its template engine. An application's own dialect bean wins. */
@AutoConfiguration
@EnableConfigurationProperties(LeaftagsProperties.class)
@ImportRuntimeHints(LeaftagsRuntimeHints.class)
public class LeaftagsAutoConfiguration {
    private static final String CONTEXT_SOURCE = "org.springframework.ldap.core.ContextSource";

    @Bean
    @ConditionalOnMissingBean
    @ConditionalOnProperty(name = "leaftags.input.enabled", matchIfMissing = true)
    InputDialect leaftagsInputDialect(LeaftagsProperties properties) {
        return new InputDialect(properties.input().prefix()).withSlips(properties.slips());
    }

    @Bean
    @ConditionalOnMissingBean
    @ConditionalOnProperty(name = "leaftags.jndi.enabled", matchIfMissing = true)
    JndiDialect leaftagsJndiDialect(
            LeaftagsProperties properties, ApplicationContext application, ObjectProvider<CacheManager> caches) {
        LeaftagsProperties.Jndi jndi = properties.jndi();
        Object source = contextSource(application);
        JndiDialect dialect = (source == null ? new JndiDialect() : new JndiDialect(source))
                .withPrefix(jndi.prefix())
                .withSlips(properties.slips())
                .withTimeout(jndi.timeout())
                .withMaxEntries(jndi.maxEntries())
                .withAllowedUrls(jndi.allowedUrls());
        CacheManager manager = caches.getIfUnique();
        return manager == null ? dialect : dialect.withCacheManager(manager);
    }

    /** Asks by the interface, because observation replaces Boot's source by a wrapper. */
    private static @Nullable Object contextSource(ApplicationContext application) {
        ClassLoader loader = application.getClassLoader();
        return ClassUtils.isPresent(CONTEXT_SOURCE, loader)
                ? application
                        .getBeanProvider(ClassUtils.resolveClassName(CONTEXT_SOURCE, loader))
                        .getIfUnique()
                : null;
    }
}
