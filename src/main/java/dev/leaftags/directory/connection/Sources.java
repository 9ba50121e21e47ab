package dev.leaftags.directory.connection;

import javax.naming.ConfigurationException;
import javax.naming.Context;
import javax.naming.NamingException;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectFactory;
import org.springframework.util.ClassUtils;

/** Finds the source for what an application hands over. Spring LDAP is touched only where it is present. */
public final class Sources {
    private static final boolean SPRING_LDAP =
            ClassUtils.isPresent("org.springframework.ldap.core.ContextSource", Sources.class.getClassLoader());

    private Sources() {}

    /** Returns the source for a {@code Context}, a {@code ContextSource} or a factory of one; else null. */
    public static @Nullable Source of(Object object) {
        if (object instanceof Context context) {
            return new BorrowedSource(context);
        }
        Source spring = SPRING_LDAP ? SpringSource.of(object) : null;
        return spring == null && object instanceof ObjectFactory<?> scoped ? new Scoped(scoped) : spring;
    }

    static Context innermost(Context context) {
        return SPRING_LDAP ? SpringContexts.innermost(context) : context;
    }

    static boolean isHeldOpen(Context context) {
        return SPRING_LDAP && SpringContexts.isHeldOpen(context);
    }

    /** A bean that is another for each request. */
    private record Scoped(ObjectFactory<?> bean) implements Source {
        @Override
        public Lease open(Deadline deadline) throws NamingException {
            Source current = of(bean.getObject());
            if (current == null) {
                throw new ConfigurationException("the scoped bean is no ContextSource");
            }
            return current.open(deadline);
        }

        @Override
        public String toString() {
            return "the scoped ContextSource";
        }
    }
}
