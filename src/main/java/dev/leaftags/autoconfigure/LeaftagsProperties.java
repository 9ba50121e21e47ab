package dev.leaftags.autoconfigure;

import dev.leaftags.Slips;
import dev.leaftags.input.InputDialect;
import dev.leaftags.jndi.JndiDialect;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.core.io.Resource;

/**
 * The {@code leaftags.*} properties.
 *
 * @param slips What to do about a name that a template's author evidently got wrong.
 * @param check Whether to read all templates at the start, and what a mistake in them does.
 * @param input the input dialect's properties
 * @param jndi the JNDI dialect's properties
 */
@ConfigurationProperties("leaftags")
record LeaftagsProperties(
        @DefaultValue("warn") Slips slips,
        @DefaultValue("off") Check check,
        @DefaultValue Input input,
        @DefaultValue Jndi jndi) {
    /**
     * What the check of all templates does.
     *
     */
    enum Check {
        OFF,
        WARN,
        FAIL
    }

    /**
     * The input dialect's properties.
     *
     * @param enabled Whether to register the input dialect.
     * @param prefix Prefix of the input dialect's attributes.
     * @param theme Theme of rows where a template names none: plain, bootstrap, govuk, or the name of a template.
     */
    record Input(
            @DefaultValue("true") boolean enabled,
            @DefaultValue(InputDialect.DEFAULT_PREFIX) String prefix,
            @DefaultValue(InputDialect.DEFAULT_THEME) String theme) {}

    /**
     * The JNDI dialect's properties.
     *
     * @param enabled Whether to register the JNDI dialect.
     * @param prefix Prefix of the JNDI dialect's attributes.
     * @param timeout Longest time that one directory operation may take, connecting and paging included.
     * @param maxEntries Most entries that one operation reads before its result is cut and flagged.
     * @param allowedUrls Servers that a computed URL may name. The host and the port may hold a star.
     * @param watch How far a cached result may lag behind the directory. Without it, the cache's own lifetime rules.
     * @param watchMaxAge Time after which watched results are read again, even if no change was signalled.
     * @param ldif LDIF file that is served from memory, on loopback, in place of the application's directory. It is meant for tests.
     */
    record Jndi(
            @DefaultValue("true") boolean enabled,
            @DefaultValue(JndiDialect.DEFAULT_PREFIX) String prefix,
            @DefaultValue("10s") Duration timeout,
            @DefaultValue("10000") int maxEntries,
            @DefaultValue List<String> allowedUrls,
            @Nullable Duration watch,
            @DefaultValue("5m") Duration watchMaxAge,
            @Nullable Resource ldif) {}
}
