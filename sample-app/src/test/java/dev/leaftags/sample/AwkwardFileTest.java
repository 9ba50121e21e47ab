package dev.leaftags.sample;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

class AwkwardFileTest extends AwkwardCases {
    @BeforeAll
    void start(@TempDir Path folder) throws IOException {
        app = new RunningApp("--sample.ldif=" + Files.writeString(folder.resolve("awkward.ldif"), ldif()));
    }

    @AfterAll
    void stop() {
        app.close();
    }
}
