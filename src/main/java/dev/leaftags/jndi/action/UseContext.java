package dev.leaftags.jndi.action;

import dev.leaftags.directory.Directory;
import dev.leaftags.directory.DirectoryException;
import dev.leaftags.directory.connection.Environment;
import dev.leaftags.template.Directives;
import dev.leaftags.template.Expressions;
import dev.leaftags.template.Scope;
import java.util.Map;
import javax.naming.ConfigurationException;
import javax.naming.Context;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ObjectUtils;
import org.thymeleaf.context.ITemplateContext;

/** {@code jndi:use-context} and {@code jndi:use-dir-context}. Nothing connects until something inside reads. */
final class UseContext {
    private static final String VARIABLE = "leaftagsContext";
    private static final Map<Jndi, String> KEYS = Map.of(
            Jndi.PROVIDER_URL, Context.PROVIDER_URL,
            Jndi.INITIAL_FACTORY, Context.INITIAL_CONTEXT_FACTORY,
            Jndi.DNS_URL, Context.DNS_URL,
            Jndi.OBJECT_FACTORIES, Context.OBJECT_FACTORIES,
            Jndi.STATE_FACTORIES, Context.STATE_FACTORIES,
            Jndi.URL_PKG_PREFIXES, Context.URL_PKG_PREFIXES);

    /** The defaults that the nearest of these elements sets for its inside. */
    record Enclosing(Directory directory, boolean emptyOnError) {}

    private UseContext() {}

    static @Nullable Enclosing enclosing(ITemplateContext context) {
        return context.getVariable(VARIABLE) instanceof Enclosing enclosing ? enclosing : null;
    }

    static void run(ActionCall call) {
        Variable variable = Variable.of(call, call.action(), Jndi.SCOPE);
        Directory directory = call.read(() -> directory(call), Directory::unavailable);
        variable.assign(call.context(), call.handler(), directory);
        call.handler().setLocalVariable(VARIABLE, new Enclosing(directory, call.isEmptyOnError()));
        call.consume();
    }

    private static Directory directory(ActionCall call) {
        try {
            return environment(call)
                    .toSource()
                    .map(source -> new Directory(source, null))
                    .orElse(call.render().settings.directory());
        } catch (ConfigurationException e) {
            throw new DirectoryException(String.valueOf(e.getMessage()), e.getCause());
        }
    }

    private static Environment environment(ActionCall call) throws ConfigurationException {
        Directives<Jndi> directives = call.directives();
        Environment environment = new Environment(call.render().settings.allowedUrls());
        if (directives.has(Jndi.URL)) {
            environment.lookUp(setting(directives, Jndi.URL), directives.isComputed(Jndi.URL));
        }
        for (Map.Entry<Jndi, String> key : KEYS.entrySet()) {
            Jndi attribute = key.getKey();
            if (directives.has(attribute)) {
                environment.add(key.getValue(), setting(directives, attribute), directives.isComputed(attribute));
            }
        }
        if (directives.has(Jndi.AUTHORITATIVE)) {
            environment.add(Context.AUTHORITATIVE, directives.flag(Jndi.AUTHORITATIVE, false), false);
        }
        if (directives.has(Jndi.BATCHSIZE)) {
            environment.add(Context.BATCHSIZE, directives.count(Jndi.BATCHSIZE), false);
        }
        addMap(call, environment);
        for (String key : Environment.STANDARD_KEYS) {
            environment.add(key, Scope.find(call.context(), key), true);
        }
        return environment;
    }

    private static String setting(Directives<Jndi> directives, Jndi attribute) {
        Object value = directives.value(attribute, Expressions.Mode.RESTRICTED);
        if (ObjectUtils.isEmpty(value)) {
            // Without a value the provider would quietly try localhost, or whatever a weaker layer names.
            throw directives.mistake(attribute, "it has no value; give one, or leave the attribute out");
        }
        return String.valueOf(value);
    }

    private static void addMap(ActionCall call, Environment environment) throws ConfigurationException {
        Directives<Jndi> directives = call.directives();
        if (!directives.has(Jndi.ENV) && !directives.has(Jndi.ENV_REF)) {
            return;
        }
        if (!(call.objectOrRef(Jndi.ENV, Jndi.ENV_REF) instanceof Map<?, ?> map)) {
            throw directives.mistake(
                    directives.has(Jndi.ENV) ? Jndi.ENV : Jndi.ENV_REF,
                    "it gives no map; pass a Map, a Hashtable or Properties");
        }
        for (Map.Entry<?, ?> setting : map.entrySet()) {
            environment.add(String.valueOf(setting.getKey()), setting.getValue(), true);
        }
    }
}
