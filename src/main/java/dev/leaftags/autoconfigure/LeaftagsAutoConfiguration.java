package dev.leaftags.autoconfigure;

import dev.leaftags.check.TemplateCheck;
import dev.leaftags.client.DirectoryClient;
import dev.leaftags.directory.Directory;
import dev.leaftags.directory.read.DirectoryReader;
import dev.leaftags.directory.read.ReadSettings;
import dev.leaftags.input.InputDialect;
import dev.leaftags.jndi.JndiDialect;
import io.micrometer.observation.ObservationRegistry;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigurationPackages;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.cache.CacheManager;
import org.springframework.cache.support.NoOpCacheManager;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ImportRuntimeHints;
import org.springframework.context.annotation.Lazy;
import org.springframework.util.ClassUtils;
import org.thymeleaf.ITemplateEngine;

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
            ObjectProvider<ObservationRegistry> registries,
            ObjectProvider<LdifDirectory> files) {
        LeaftagsProperties.Jndi jndi = properties.jndi();
        LdifDirectory file = files.getIfAvailable();
        Object source = file != null ? file.source() : contextSource(application);
        return new DirectoryReader(ReadSettings.DEFAULTS
                .withSource(source != null ? source : noDirectory(application))
                .withSlips(properties.slips())
                .withTimeout(jndi.timeout())
                .withMaxEntries(jndi.maxEntries())
                .withWatch(jndi.watch())
                .withWatchMaxAge(jndi.watchMaxAge())
                .withCaches(file != null ? caches.getIfUnique(NoOpCacheManager::new) : caches.getIfUnique())
                .withObservations(registries.getIfUnique(() -> ObservationRegistry.NOOP)));
    }

    @Bean
    @Lazy
    @ConditionalOnMissingBean
    DirectoryClient leaftagsDirectoryClient(DirectoryReader reader) {
        return DirectoryClient.create(reader);
    }

    @Bean
    @ConditionalOnMissingBean
    @ConditionalOnProperty(name = "leaftags.jndi.enabled", matchIfMissing = true)
    JndiDialect leaftagsJndiDialect(LeaftagsProperties properties, DirectoryReader reader) {
        return new JndiDialect(reader)
                .withPrefix(properties.jndi().prefix())
                .withSlips(properties.slips())
                .withAllowedUrls(properties.jndi().allowedUrls());
    }

    @Bean
    @ConditionalOnProperty("leaftags.jndi.ldif")
    LdifDirectory leaftagsLdifDirectory(LeaftagsProperties properties, ApplicationContext application) {
        return new LdifDirectory(properties.jndi().ldif(), application);
    }

    /** The check runs once all beans exist, and before the server takes requests. */
    @Bean
    SmartInitializingSingleton leaftagsTemplateCheck(LeaftagsProperties properties, ApplicationContext application) {
        return () -> {
            if (properties.check() != LeaftagsProperties.Check.OFF) {
                check(properties.check(), application);
            }
        };
    }

    private static void check(LeaftagsProperties.Check mode, ApplicationContext application) {

        ITemplateEngine engine = application.containsBean("templateEngine")
                ? application.getBean("templateEngine", ITemplateEngine.class)
                : application.getBeanProvider(ITemplateEngine.class).getIfUnique();
        Logger log = LoggerFactory.getLogger(TemplateCheck.class);
        if (engine == null) {
            log.warn("leaftags.check has no effect, since the application has no single template engine");
            return;
        }

        List<String> packages =
                AutoConfigurationPackages.has(application) ? AutoConfigurationPackages.get(application) : List.of();
        TemplateCheck.Report report = new TemplateCheck(engine)
                .withApplication(application)
                .withPackages(packages.toArray(String[]::new))
                .run();

        report.skipped().forEach(name -> log.debug("{}", name));
        if (mode == LeaftagsProperties.Check.FAIL && !report.findings().isEmpty()) {
            throw new TemplateMistakes(report);
        }
        if (report.findings().isEmpty()) {
            log.info("{}", report);
        } else {
            log.warn("The templates have mistakes:\n{}", report);
        }
    }

    /** With Spring LDAP present, the advice to add it would lead nowhere. */
    private static Directory noDirectory(ApplicationContext application) {
        return !ClassUtils.isPresent(CONTEXT_SOURCE, application.getClassLoader())
                ? ReadSettings.DEFAULTS.directory()
                : Directory.unavailable(
                        "there is no context, since no single ContextSource is a bean. In a test such as @WebMvcTest, set leaftags.jndi.ldif=classpath:people.ldif; a template never asks a mocked DirectoryClient."
                                + " Otherwise add spring-boot-starter-data-ldap and set spring.ldap.urls (of several ContextSource beans, mark one @Primary), or give the element a context or a use-context");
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
