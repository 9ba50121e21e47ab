package dev.leaftags.jndi;

import java.lang.reflect.Proxy;
import java.util.Hashtable;
import java.util.Map;
import java.util.TreeSet;
import javax.naming.CompositeName;
import javax.naming.Context;
import javax.naming.Name;
import javax.naming.NameNotFoundException;
import javax.naming.NamingEnumeration;
import javax.naming.NamingException;
import javax.naming.OperationNotSupportedException;
import javax.naming.directory.BasicAttribute;
import javax.naming.directory.BasicAttributes;
import javax.naming.directory.DirContext;
import javax.naming.spi.InitialContextFactory;

/** A provider that is not LDAP: it has names, objects and attributes, and cannot search. */
public final class MapDirectory implements InitialContextFactory {
    static volatile Map<?, ?> lastEnvironment;

    @Override
    public Context getInitialContext(Hashtable<?, ?> environment) {
        lastEnvironment = Map.copyOf(environment);
        return context(
                Map.of("greeting", "hello", "a/b", "slashed", "printer", context(Map.of("tray", 2), "floor 3")), "top");
    }

    private static DirContext context(Map<String, Object> bound, String location) {
        return (DirContext) Proxy.newProxyInstance(
                MapDirectory.class.getClassLoader(), new Class<?>[] {DirContext.class}, (self, method, arguments) -> {
                    Name name = arguments != null && arguments[0] instanceof Name given ? given : new CompositeName();
                    if (!name.isEmpty() && !method.getName().equals("search")) {
                        Object next = bound.get(name.get(0));
                        if (next instanceof DirContext inner) {
                            arguments[0] = name.getSuffix(1);
                            return method.invoke(inner, arguments);
                        } else if (next == null || name.size() > 1) {
                            throw new NameNotFoundException(name.toString());
                        }
                        return next;
                    }
                    return switch (method.getName()) {
                        case "lookup" -> self;
                        case "close" -> null;
                        case "getAttributes" -> new BasicAttributes("location", location);
                        case "list", "listBindings" -> bindings(bound);
                        default -> throw new OperationNotSupportedException();
                    };
                });
    }

    private static NamingEnumeration<?> bindings(Map<String, Object> bound) throws NamingException {
        BasicAttribute values = new BasicAttribute("bindings", true);
        for (String name : new TreeSet<>(bound.keySet())) {
            values.add(new javax.naming.Binding(new CompositeName().add(name).toString(), bound.get(name)));
        }
        return values.getAll();
    }
}
