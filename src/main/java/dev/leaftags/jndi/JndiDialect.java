package dev.leaftags.jndi;

import dev.leaftags.Slips;
import dev.leaftags.directory.Directory;
import dev.leaftags.directory.connection.ServerUrls;
import dev.leaftags.template.PerRender;
import dev.leaftags.template.Vocabulary;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.springframework.cache.CacheManager;
import org.springframework.util.Assert;
import org.springframework.util.ClassUtils;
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
    public static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(10);

    /** The most entries that one operation reads, unless another number is given. */
    public static final int DEFAULT_MAX_ENTRIES = 10_000;

    /** The standard dialect's, so that our processors can run between its own. */
    private static final int DIALECT_PRECEDENCE = 1_000;

    private final Settings settings;
    private final PerRender<Render> perRender;

    /** Creates a dialect without a default context, for templates that declare their own. */
    public JndiDialect() {
        this(DEFAULT_PREFIX, Settings.DEFAULTS);
    }

    /**
     * Creates a dialect with a default context.
     *
     * @param contextSource a Spring LDAP {@code ContextSource} or a {@code javax.naming.Context}, which is never
     *     closed. It is declared as {@code Object} so that this class loads without Spring LDAP.
     */
    public JndiDialect(Object contextSource) {
        this(DEFAULT_PREFIX, Settings.DEFAULTS.withDirectory(directoryOf(contextSource)));
    }

    private JndiDialect(String prefix, Settings settings) {
        super("Leaftags JNDI", prefix, DIALECT_PRECEDENCE);
        this.settings = settings;
        this.perRender = new PerRender<>("leaftagsJndi", Render.class, context -> new Render(context, settings));
    }

    private static Directory directoryOf(Object source) {
        Directory directory = Directory.of(source, Settings.DEFAULTS::directory);
        if (directory == null) {
            throw new IllegalArgumentException("JndiDialect needs a ContextSource or a javax.naming.Context, not "
                    + ClassUtils.getDescriptiveType(source));
        }
        return directory;
    }

    /** Returns a copy with another prefix. */
    public JndiDialect withPrefix(String prefix) {
        return new JndiDialect(prefix, settings);
    }

    /** Returns a copy in which no operation takes longer than the given time, connecting and paging included. */
    public JndiDialect withTimeout(Duration timeout) {
        Assert.isTrue(timeout.compareTo(Duration.ZERO) > 0, "leaftags.jndi.timeout must be above 0");
        return with(settings.withLimits(timeout, settings.maxEntries()));
    }

    /** Returns a copy that cuts and flags a result after the given number of entries. */
    public JndiDialect withMaxEntries(int maxEntries) {
        Assert.isTrue(maxEntries > 0, "leaftags.jndi.max-entries must be above 0");
        return with(settings.withLimits(settings.timeout(), maxEntries));
    }

    /** Returns a copy that lets computed URLs reach these servers, such as {@code ldaps://*.example.com}. */
    public JndiDialect withAllowedUrls(List<String> urls) {
        return with(settings.withAllowedUrls(new ServerUrls(urls)));
    }

    /** Returns a copy in which {@code jndi:cache} names a cache of this manager. */
    public JndiDialect withCacheManager(CacheManager caches) {
        return with(settings.withCaches(caches));
    }

    /** Returns a copy that deals with slips in another way than by a warning. */
    public JndiDialect withSlips(Slips slips) {
        return with(settings.withSlips(slips));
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
