package dev.leaftags.testing;

import java.io.IOException;
import java.nio.file.Path;
import org.springframework.cache.CacheManager;
import org.springframework.data.redis.cache.RedisCacheManager;
import org.springframework.data.redis.connection.RedisStandaloneConfiguration;
import org.springframework.data.redis.connection.jedis.JedisConnectionFactory;

/** Debian's Redis, as a shared cache store. */
public final class Redis implements AutoCloseable {
    private final Process process;
    private final JedisConnectionFactory connections;

    public Redis(Path folder) throws IOException {
        int port = Programs.freePort();
        process = Programs.serve(
                port,
                folder.resolve("log"),
                Programs.find("redis-server"),
                "--bind",
                "127.0.0.1",
                "--port",
                port,
                "--dir",
                folder,
                "--save",
                "");
        connections = new JedisConnectionFactory(new RedisStandaloneConfiguration("127.0.0.1", port));
        connections.afterPropertiesSet();
    }

    /** Returns one more application instance's view of the store. */
    public CacheManager caches() {
        return RedisCacheManager.create(connections);
    }

    public void stop() {
        process.destroy();
        process.onExit().join();
    }

    @Override
    public void close() {
        connections.destroy();
        stop();
    }
}
