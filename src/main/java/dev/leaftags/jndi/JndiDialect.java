package dev.leaftags.jndi;

import dev.leaftags.Slips;
import dev.leaftags.client.DirectoryClient;
import dev.leaftags.directory.connection.ServerUrls;
import dev.leaftags.directory.read.DirectoryReader;
import dev.leaftags.directory.read.ReadSettings;
import dev.leaftags.jndi.action.ActionProcessors;
import dev.leaftags.jndi.action.Jndi;
import dev.leaftags.jndi.action.Render;
import dev.leaftags.jndi.action.Settings;
import dev.leaftags.template.PerRender;
import dev.leaftags.template.Vocabulary;
import io.micrometer.observation.ObservationRegistry;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.springframework.cache.CacheManager;
import org.springframework.util.Assert;
import org.thymeleaf.dialect.AbstractProcessorDialect;
import org.thymeleaf.dialect.IExpressionObjectDialect;
import org.thymeleaf.expression.IExpressionObjectFactory;
import org.thymeleaf.processor.IProcessor;
import org.thymeleaf.templatemode.TemplateMode;

/**
 * The {@code jndi:} attributes: LDAP and other JNDI data, read from a template.
 *
 * <p>Spring Boot registers this dialect by itself. Elsewhere, call {@code engine.addDialect(new
 * JndiDialect(contextSource))}. A dialect is immutable: each {@code with} method returns a changed copy.
 */
public final class JndiDialect extends AbstractProcessorDialect implements IExpressionObjectDialect {
    /** The prefix unless another is given. */
    public static final String DEFAULT_PREFIX = "jndi";

    /** The longest that one operation may take, unless another time is given. */
    public static final Duration DEFAULT_TIMEOUT = ReadSettings.DEFAULTS.timeout();

    /** The most entries that one operation reads, unless another number is given. */
    public static final int DEFAULT_MAX_ENTRIES = 10_000;

    /** The standard dialect's, so that our processors can run between its own. */
    private static final int DIALECT_PRECEDENCE = 1_000;

    private final Settings settings;
    private final PerRender<Render> perRender;

    /** Creates a dialect without a default context, for templates that declare their own. */
    public JndiDialect() {
        this(DEFAULT_PREFIX, Settings.of(new DirectoryReader(ReadSettings.DEFAULTS)));
    }

    /**
     * Creates a dialect with a default context.
     *
     * @param contextSource a Spring LDAP {@code ContextSource} or a {@code javax.naming.Context}, which is never
     *     closed; or a {@link DirectoryClient}, whose settings the dialect then shares. It is declared as {@code Object} so that this class loads without Spring LDAP.
     */
    public JndiDialect(Object contextSource) {
        this(DEFAULT_PREFIX, Settings.of(DirectoryReader.of(contextSource)));
    }

    private JndiDialect(String prefix, Settings settings) {
        super("Leaftags JNDI", prefix, DIALECT_PRECEDENCE);
        this.settings = settings;
        this.perRender = new PerRender<>("leaftagsJndi", Render.class, context -> new Render(context, settings));
    }

    /** Returns a copy with another prefix. */
    public JndiDialect withPrefix(String prefix) {
        return new JndiDialect(prefix, settings);
    }

    /** Returns a copy in which no operation takes longer than the given time, connecting and paging included. */
    public JndiDialect withTimeout(Duration timeout) {
        return reading(settings.reader().settings().withTimeout(timeout));
    }

    /** Returns a copy that cuts and flags a result after the given number of entries. */
    public JndiDialect withMaxEntries(int maxEntries) {
        return reading(settings.reader().settings().withMaxEntries(maxEntries));
    }

    /** Returns a copy that lets computed URLs reach these servers, such as {@code ldaps://*.example.com}. */
    public JndiDialect withAllowedUrls(List<String> urls) {
        return with(new Settings(settings.reader(), new ServerUrls(urls), settings.slips()));
    }

    /** Returns a copy in which {@code jndi:cache} names a cache of this manager. */
    public JndiDialect withCacheManager(CacheManager caches) {
        return reading(settings.reader().settings().withCaches(caches));
    }

    /** Returns a copy that keeps cached results within the given time of the directory. Close it in the end. */
    public JndiDialect withWatch(Duration interval) {
        return reading(settings.reader().settings().withWatch(interval));
    }

    /** Returns a copy that reads watched results again after the given time, even if no change was signalled. */
    public JndiDialect withWatchMaxAge(Duration maxAge) {
        return reading(settings.reader().settings().withWatchMaxAge(maxAge));
    }

    /** Returns a copy that records an observation of each operation. */
    public JndiDialect withObservationRegistry(ObservationRegistry registry) {
        return reading(settings.reader().settings().withObservations(registry));
    }

    /** Returns a copy that deals with slips in another way than by a warning. */
    public JndiDialect withSlips(Slips slips) {
        return with(new Settings(settings.reader(), settings.allowedUrls(), slips));
    }

    /** Ends the listening for changes, if there is any. Spring calls this on a bean by itself. */
    public void close() {
        settings.reader().close();
    }

    private JndiDialect reading(ReadSettings changed) {
        return with(new Settings(new DirectoryReader(changed), settings.allowedUrls(), settings.slips()));
    }

    private JndiDialect with(Settings changed) {
        return new JndiDialect(getPrefix(), changed);
    }

    @Override
    public Set<IProcessor> getProcessors(String prefix) {
        Assert.hasText(prefix, "JndiDialect needs a prefix, such as \"jndi\"");
        ActionProcessors actions =
                new ActionProcessors(new Vocabulary<>(Jndi.class, prefix, settings.slips()), perRender);
        Set<IProcessor> processors = new HashSet<>(actions.processors(TemplateMode.HTML));
        processors.addAll(actions.processors(TemplateMode.XML));
        return processors;
    }

    @Override
    public IExpressionObjectFactory getExpressionObjectFactory() {
        return perRender;
    }
}
