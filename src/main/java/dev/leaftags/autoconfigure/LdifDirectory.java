package dev.leaftags.autoconfigure;

import dev.leaftags.directory.connection.ServerUrls;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ApplicationContext;
import org.springframework.core.io.Resource;
import org.springframework.util.Assert;
import org.springframework.util.ClassUtils;

/** The directory of {@code leaftags.jndi.ldif}. Its own class loads without the libraries that it needs. */
final class LdifDirectory implements AutoCloseable {
    private final LdifServer server;

    LdifDirectory(@Nullable Resource file, ApplicationContext application) {
        for (String needed : List.of("com.unboundid.ldap.sdk.Entry", "org.springframework.ldap.core.ContextSource")) {
            Assert.state(
                    ClassUtils.isPresent(needed, application.getClassLoader()),
                    "leaftags.jndi.ldif needs the dependencies com.unboundid:unboundid-ldapsdk and spring-boot-starter-data-ldap");
        }
        if (file == null || !file.exists()) {
            throw new IllegalStateException("leaftags.jndi.ldif names no file: " + file);
        }
        this.server = new LdifServer(file, application.getEnvironment().getProperty("spring.ldap.base"));
        String urls = Binder.get(application.getEnvironment())
                .bind("spring.ldap.urls", String[].class)
                .map(given -> " (" + String.join(", ", given) + ")")
                .orElse("");
        LoggerFactory.getLogger(LdifDirectory.class)
                .warn(
                        "leaftags.jndi.ldif is set, so templates and DirectoryClient read {} in place of the directory of spring.ldap.urls{}. Keep it out of the settings for production",
                        file,
                        ServerUrls.withoutUserInfo(urls));
    }

    Object source() {
        return server.source;
    }

    @Override
    public void close() {
        server.close();
    }
}
