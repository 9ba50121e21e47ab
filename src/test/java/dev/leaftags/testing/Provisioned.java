package dev.leaftags.testing;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.UnaryOperator;
import org.springframework.util.FileSystemUtils;

/**
 * Sets up a server's folder once, and gives each test a copy.
 *
 * <p>The originals lie in the folder that the property {@code provisioned.dir} names, so that all JVMs of a build share
 * them.
 */
final class Provisioned {
    interface Setup {
        void fill(Path folder) throws Exception;
    }

    private Provisioned() {}

    /**
     * Returns a new temporary folder with a copy of a server's files.
     *
     * @param settings the files in it that name the folder, and are changed to name the copy
     */
    static Path copyOf(String server, Setup setup, String... settings) throws Exception {
        Path original = original(server, setup);
        Path copy = Files.createTempDirectory(server);
        Programs.run("cp", "-aT", original, copy);
        String builtIn = Files.readString(original.resolve("built-in"));
        for (String file : settings) {
            edit(copy.resolve(file), text -> text.replace(builtIn, copy.toString()));
        }
        return copy;
    }

    private static synchronized Path original(String server, Setup setup) throws Exception {
        Path all = Files.createDirectories(Path.of(System.getProperty("provisioned.dir", "target/provisioned")));
        Path original = all.resolve(server);
        try (FileChannel lock =
                FileChannel.open(all.resolve(server + ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            lock.lock();
            if (!Files.exists(original.resolve("built-in"))) {
                // The servers have sockets in their folders, whose paths must be short.
                Path folder = Files.createTempDirectory(server);
                setup.fill(folder);
                FileSystemUtils.deleteRecursively(original);
                Programs.run("mv", "-T", folder, original);
                Files.writeString(original.resolve("built-in"), folder.toString());
            }
        }
        return original;
    }

    static void edit(Path file, UnaryOperator<String> change) throws IOException {
        Files.writeString(file, change.apply(Files.readString(file)));
    }
}
