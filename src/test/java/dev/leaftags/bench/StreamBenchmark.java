package dev.leaftags.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.client.DirectoryClient;
import dev.leaftags.directory.Entry;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.springframework.ldap.pool2.factory.PooledContextSource;

/** All 100,000 entries as a stream in a heap of 64 MB, against reading the same rows and dropping them. */
@Fork(jvmArgsAppend = "-Xmx64m")
public class StreamBenchmark extends InTurns {
    @Param("stream")
    public String work;

    private PooledContextSource pool;
    private DirectoryClient client;

    @Setup
    public void prepare() throws Exception {
        pool = DirectoryBenchmark.pool();
        client = DirectoryClient.create(pool);
        assertThat(Runtime.getRuntime().maxMemory()).isLessThanOrEqualTo(64L << 20);
        assertThat(first()).isEqualTo(second()).isEqualTo(400_000);
    }

    @Override
    Object first() {
        String[] attributes = DirectoryBenchmark.ATTRIBUTES.split(",");
        try (Stream<Entry> entries = client.search("(uid=*)").name("ou=staff").attributes(attributes).stream()) {
            return entries.mapToInt(entry -> {
                        int present = 0;
                        for (String attribute : attributes) {
                            present += entry.get(attribute) == null ? 0 : 1;
                        }
                        return present;
                    })
                    .sum();
        }
    }

    @Override
    Object second() throws Exception {
        return WholeBenchmark.readBare(pool);
    }
}
