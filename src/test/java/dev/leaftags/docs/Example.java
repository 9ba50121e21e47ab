package dev.leaftags.docs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;

/**
 * A template in the manual, with the comment above it that says how to run it.
 *
 * <p>The comment has one instruction per line: {@code get: query} or {@code post: query} for the request, {@code
 * has: selector}, {@code texts: selector => a | b}, and {@code template: name} for a block that others include.
 * {@code locale: de} renders it with the page's messages, {@code shows: selector} fills the next block of output, and
 * {@code picture: name} makes a picture of it. A block with {@code file: path} is a part of a whole project.
 */
record Example(Path page, int line, MultiValueMap<String, String> instructions, String template) {
    private static final Pattern BLOCK =
            Pattern.compile("(?:<!--((?:(?!-->).)*)-->\n)?```html\n(.*?)```", Pattern.DOTALL);

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            return Stream.concat(
                            Stream.of(Path.of("README.md")),
                            docs.filter(file -> file.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }

    static List<Example> on(Path page) throws IOException {
        String text = Files.readString(page);
        return BLOCK.matcher(text)
                .results()
                .filter(block -> !Objects.toString(block.group(1), "").matches(" (output|file: .*) "))
                .map(block -> {
                    MultiValueMap<String, String> instructions = new LinkedMultiValueMap<>();
                    Objects.toString(block.group(1), "")
                            .strip()
                            .lines()
                            .map(line -> line.split(":", 2))
                            .forEach(pair -> instructions.add(pair[0].strip(), pair[1].strip()));
                    return new Example(
                            page,
                            (int) text.substring(0, block.start(2)).lines().count(),
                            instructions,
                            block.group(2));
                })
                .toList();
    }

    boolean isShown() {
        return !all("has").isEmpty() || !all("texts").isEmpty();
    }

    List<String> all(String instruction) {
        return instructions.getOrDefault(instruction, List.of());
    }

    /** Returns the block of a page that has the given {@code template} name. */
    static String named(String page, String name) throws IOException {
        return on(Path.of("docs", page)).stream()
                .filter(example -> example.all("template").contains(name))
                .findFirst()
                .orElseThrow()
                .template();
    }
}
