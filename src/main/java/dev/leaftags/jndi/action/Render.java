package dev.leaftags.jndi.action;

import dev.leaftags.directory.read.DirectoryReader;
import dev.leaftags.directory.read.follow.References;
import dev.leaftags.template.FieldResolver;
import java.util.HashSet;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.thymeleaf.context.ITemplateContext;

/** What the dialect's attributes share during one render. */
public final class Render {
    /** Applications set the level of the dialect's logger. */
    private static final Logger LOG = LoggerFactory.getLogger("dev.leaftags.jndi.JndiDialect");

    final Settings settings;
    final DirectoryReader reader;
    final References references;
    final FieldResolver fields;

    private final Set<String> logged = new HashSet<>();

    public Render(ITemplateContext context, Settings settings) {
        this.settings = settings;
        this.reader = settings.reader();
        this.references = new References(reader);
        this.fields = new FieldResolver(context);
    }

    /** Logs a failure that the page goes on without, once however many rows meet it. */
    void warn(String message) {
        if (logged.add(message)) {
            LOG.warn(message);
        }
    }
}
