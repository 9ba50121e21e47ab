package dev.leaftags.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Beans with any number of distinct text properties, compiled when a benchmark starts. */
final class Wide {
    private Wide() {}

    static String each(int count, String format, String separator) {
        return IntStream.range(0, count).mapToObj(format::formatted).collect(Collectors.joining(separator));
    }

    static Object record(int count) throws Exception {
        return compile("public record Form(" + each(count, "String f%d", ",") + ") { public Form() { this("
                + each(count, "Form.text(%d)", ",") + "); }");
    }

    static Object javaBean(int count) throws Exception {
        return compile("public class Form {"
                + each(
                        count,
                        "private String f%1$d = text(%1$d); public String getF%1$d() { return f%1$d; } public void setF%1$d(String v) { f%1$d = v; }",
                        "\n"));
    }

    private static Object compile(String start) throws Exception {
        Path folder = Files.createTempDirectory(Files.createDirectories(Path.of("target")), "wide");
        Path source = Files.writeString(
                folder.resolve("Form.java"),
                start
                        + "static String text(int i) { return i % 10 == 0 ? \"R&D <\" + i + '>' : \"Value number \" + i; } }");
        // In another process, since the compiler's own code would keep the JIT busy.
        assertThat(new ProcessBuilder(
                                Path.of(System.getProperty("java.home"), "bin", "javac")
                                        .toString(),
                                "-parameters",
                                source.toString())
                        .inheritIO()
                        .start()
                        .waitFor())
                .isZero();
        return new URLClassLoader(new URL[] {folder.toUri().toURL()})
                .loadClass("Form")
                .getConstructor()
                .newInstance();
    }
}
