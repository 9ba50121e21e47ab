package dev.leaftags.autoconfigure;

import dev.leaftags.client.DefaultDirectoryClient;
import dev.leaftags.client.DirectoryClient;
import dev.leaftags.directory.read.DirectoryReader;
import dev.leaftags.directory.read.ReadSettings;
import dev.leaftags.input.InputDialect;
import dev.leaftags.jndi.JndiDialect;
import io.micrometer.observation.ObservationRegistry;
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
import org.springframework.context.annotation.Lazy;
import org.springframework.util.ClassUtils;

/** Offers both dialects and a directory client as beans. An application's own bean of either type wins. */
@AutoConfiguration
@EnableConfigurationProperties(LeaftagsProperties.class)
@ImportRuntimeHints(LeaftagsRuntimeHints.class)
public class LeaftagsAutoConfiguration {
    private static final String CONTEXT_SOURCE = "org.springframework.ldap.core.ContextSource";

    @Bean
    @ConditionalOnMissingBean
    @ConditionalOnProperty(name = "leaftags.input.enabled", matchIfMissing = true)
    InputDialect leaftagsInputDialect(LeaftagsProperties properties) {
        return new InputDialect(properties.input().prefix())
                .withTheme(properties.input().theme())
                .withSlips(properties.slips());
    }

    /** The dialect and the client share one reader, and so one watch and one schema. */
    @Bean
    @Lazy
    DirectoryReader leaftagsDirectoryReader(
            LeaftagsProperties properties,
            ApplicationContext application,
            ObjectProvider<CacheManager> caches,
            ObjectProvider<ObservationRegistry> registries) {
        LeaftagsProperties.Jndi jndi = properties.jndi();
        Object source = contextSource(application);
        return new DirectoryReader((source == null ? ReadSettings.DEFAULTS : ReadSettings.DEFAULTS.withSource(source))
                .withTimeout(jndi.timeout())
                .withMaxEntries(jndi.maxEntries())
                .withWatch(jndi.watch())
                .withWatchMaxAge(jndi.watchMaxAge())
                .withCaches(caches.getIfUnique())
                .withObservations(registries.getIfUnique(() -> ObservationRegistry.NOOP)));
    }

    @Bean
    @Lazy
    @ConditionalOnMissingBean
    DirectoryClient leaftagsDirectoryClient(DirectoryReader reader) {
        return new DefaultDirectoryClient(reader);
    }

    @Bean
    @ConditionalOnMissingBean
    @ConditionalOnProperty(name = "leaftags.jndi.enabled", matchIfMissing = true)
    JndiDialect leaftagsJndiDialect(LeaftagsProperties properties, DirectoryReader reader) {
        return new JndiDialect(new DefaultDirectoryClient(reader))
                .withPrefix(properties.jndi().prefix())
                .withSlips(properties.slips())
                .withAllowedUrls(properties.jndi().allowedUrls());
    }

    /** Asks by the interface, because observation replaces Boot's source by a wrapper. */
    private static @Nullable Object contextSource(ApplicationContext application) {
        ClassLoader loader = application.getClassLoader();
        if (!ClassUtils.isPresent(CONTEXT_SOURCE, loader)) {
            return null;
        }
        Class<?> type = ClassUtils.resolveClassName(CONTEXT_SOURCE, loader);
        ObjectProvider<?> provider = application.getBeanProvider(type);
        Object source = provider.getIfUnique();
        // A bean of the request's scope does not exist yet, and is asked for each time.
        return source == null
                        && application.getBeanNamesForType(type).length
                                > application.getBeanNamesForType(type, false, true).length
                ? provider
                : source;
    }
}
