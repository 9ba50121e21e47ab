package dev.leaftags.jndi.action;

import dev.leaftags.directory.Directory;
import dev.leaftags.directory.Entry;
import dev.leaftags.directory.name.DirectoryName;
import dev.leaftags.directory.read.ReadOptions;
import dev.leaftags.directory.read.follow.FollowRequest;
import dev.leaftags.template.Directives;
import javax.naming.ldap.LdapContext;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** {@code jndi:lookup}. */
final class Lookup {

    private Lookup() {}

    static void run(ActionCall call) {
        Directives<Jndi> directives = call.directives();
        Variable variable = Variable.of(call, Jndi.LOOKUP, Jndi.SCOPE);
        requireName(directives);
        Class<?> type = type(directives);
        Object found = call.<@Nullable Object>read(
                () -> {
                    DirectoryName name = Holes.name(call);
                    ReadOptions options = new ReadOptions();
                    options.attributes = Selection.attributes(call);
                    options.cache = call.cache();
                    return call.render()
                            .reader
                            .lookup(call::directory, name, options, new TemplateCaller(call, options.attributes));
                },
                error -> null);
        if (found instanceof Entry entry) {
            call.render().settings.typos().check(call, () -> FollowRequest.directoryOf(entry, call::directory));
        }
        Object value = found != null && isOfType(found, type) ? found : null;
        variable.assign(call.context(), call.handler(), value);
        EnclosingEntries.enter(call)
                .set(value == null ? EnclosingEntries.ABSENT : value instanceof Entry ? value : null);
        call.consume();
    }

    static void requireName(Directives<Jndi> directives) {
        if (!directives.has(Jndi.NAME) && !directives.has(Jndi.NAME_OBJECT)) {
            throw directives.mistake(
                    Jndi.LOOKUP, "it needs " + directives.vocabulary().spell(Jndi.NAME) + "; add that to the element");
        }
    }

    static Class<?> type(Directives<Jndi> directives) {
        String name = directives.text(Jndi.TYPE);
        try {
            return name == null
                    ? Object.class
                    : ClassUtils.resolvePrimitiveIfNecessary(ClassUtils.forName(name.strip(), null));
        } catch (ClassNotFoundException e) {
            throw directives.failure(
                    Jndi.TYPE, "there is no class " + name + "; give its full name, as in java.lang.String", e);
        }
    }

    /** Our entries and contexts stand in for the JNDI types that a JSP page named. */
    private static boolean isOfType(Object found, Class<?> type) {
        return type.isInstance(found)
                || ((found instanceof Entry || found instanceof Directory) && type.isAssignableFrom(LdapContext.class));
    }
}
