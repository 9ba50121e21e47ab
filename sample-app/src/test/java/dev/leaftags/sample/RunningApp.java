package dev.leaftags.sample;

import java.util.stream.Stream;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;

/** The sample, started as a user starts it, on a free loopback port. */
public final class RunningApp implements AutoCloseable {
    private final ConfigurableApplicationContext context;

    public RunningApp(String... arguments) {
        context = new SpringApplicationBuilder(SampleApplication.class)
                .properties("logging.level.root=error")
                .registerShutdownHook(false)
                .run(Stream.concat(Stream.of("--server.port=0"), Stream.of(arguments))
                        .toArray(String[]::new));
    }

    public static RunningApp onServer(String urls, String... more) {
        return new RunningApp(Stream.concat(
                        Stream.of("--spring.ldap.urls=" + urls, "--spring.ldap.base=dc=example,dc=com"),
                        Stream.of(more))
                .toArray(String[]::new));
    }

    public String url(String path) {
        return "http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port") + path;
    }

    public Visitor visitor() {
        return new Visitor(this);
    }

    @Override
    public void close() {
        context.close();
    }
}
