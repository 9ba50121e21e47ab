package dev.leaftags.sample;

import java.util.Map;
import org.springframework.boot.EnvironmentPostProcessor;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;

/** Watches a real server for changes. Only the app changes the one in memory, and then empties the cache itself. */
final class WatchDefault implements EnvironmentPostProcessor {
    @Override
    public void postProcessEnvironment(ConfigurableEnvironment environment, SpringApplication application) {
        if (Binder.get(environment).bind("spring.ldap.urls", String[].class).isBound()) {
            environment
                    .getPropertySources()
                    .addLast(new MapPropertySource("watch", Map.of("leaftags.jndi.watch", "15s")));
        }
    }
}
