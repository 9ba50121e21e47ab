package dev.leaftags.directory.connection;

import dev.leaftags.support.BoundedCache;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.function.Supplier;
import javax.naming.Context;
import org.jspecify.annotations.Nullable;

/**
 * Gives a connect timeout to connections that the application's own source makes, without changing the source.
 *
 * <p>JNDI fills in the settings that a new context lacks from each {@code jndi.properties} that the thread's class
 * loader has. So for the time of one call, the thread gets a loader with one more such file.
 */
public final class ConnectTimeouts {
    public static final String SETTING = "com.sun.jndi.ldap.connect.timeout";

    private static final int MOST_LOADERS = 64;

    /** JNDI reads the files once for each loader. */
    private final BoundedCache<Key, ClassLoader> loaders = new BoundedCache<>(MOST_LOADERS);

    private record Key(@Nullable ClassLoader parent, long millis, boolean bind) {}

    <T> T during(long millis, boolean bind, Supplier<T> work) {
        Thread thread = Thread.currentThread();
        ClassLoader own = thread.getContextClassLoader();

        thread.setContextClassLoader(loaders.get(new Key(own, millis, bind), WithTimeout::new));
        try {
            return work.get();
        } finally {
            thread.setContextClassLoader(own);
        }
    }

    private static final class WithTimeout extends ClassLoader {
        private final byte[] file;

        WithTimeout(Key key) {
            super(key.parent != null ? key.parent : getSystemClassLoader());
            this.file = (SETTING + "=" + key.millis
                            + (key.bind ? "\n" + Context.SECURITY_AUTHENTICATION + "=simple" : ""))
                    .getBytes(StandardCharsets.ISO_8859_1);
        }

        @Override
        @SuppressWarnings("JdkObsolete") // A class loader answers with an Enumeration.
        protected Enumeration<URL> findResources(String name) throws IOException {
            if (!name.equals("jndi.properties")) {
                return Collections.emptyEnumeration();
            }
            return Collections.enumeration(List.of(new URL("leaftags", null, -1, name, new URLStreamHandler() {
                @Override
                protected URLConnection openConnection(URL url) {
                    return new URLConnection(url) {
                        @Override
                        public void connect() {
                            connected = true;
                        }

                        @Override
                        public InputStream getInputStream() {
                            return new ByteArrayInputStream(file);
                        }
                    };
                }
            })));
        }
    }
}
