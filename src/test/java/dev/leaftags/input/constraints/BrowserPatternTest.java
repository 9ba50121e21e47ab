package dev.leaftags.input.constraints;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.testing.Chromium;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.chrome.ChromeDriver;

/** Random patterns, judged by Java as the server does and by Chromium as the user's browser does. */
@Tag("installed")
class BrowserPatternTest {
    private static final List<String> ATOMS = List.of(
            "a",
            "b",
            "1",
            "-",
            "é",
            ".",
            " ",
            "/",
            "#",
            "_",
            "\\d",
            "\\w",
            "\\W",
            "\\.",
            "\\-",
            "\\#",
            "\\/",
            "\\\\",
            "\\(",
            "[a-c]",
            "[^a]",
            "[\\w.+-]",
            "[-a]",
            "[()/.]",
            "[&!]",
            "['\"_]",
            "[\\\\\\]]",
            "[ä-ü]",
            "[^\\d]",
            "(a|1)",
            "(?:b-)",
            "[~~]",
            "[a&&b]",
            "\\s",
            "\\p{L}",
            "]",
            "}");
    private static final List<String> COUNTS =
            List.of("", "", "", "*", "+", "?", "*?", "{2}", "{1,}", "{0,2}", "++", "|", "$");
    private static final String LETTERS = "ab1-é. /#_\\(&!'\"]ö~";

    @Test
    void everyTranslatedPatternAgreesWithJava() {
        Random random = new Random(20261220);
        List<String> samples = Stream.concat(
                        LETTERS.chars().mapToObj(Character::toString),
                        Stream.generate(() -> random.ints(2 + random.nextInt(2), 0, LETTERS.length())
                                        .mapToObj(at -> LETTERS.substring(at, at + 1))
                                        .collect(Collectors.joining()))
                                .limit(150))
                .toList();
        List<String> regexes = Stream.generate(() -> IntStream.rangeClosed(0, random.nextInt(3))
                        .mapToObj(unused ->
                                ATOMS.get(random.nextInt(ATOMS.size())) + COUNTS.get(random.nextInt(COUNTS.size())))
                        .collect(Collectors.joining()))
                .limit(800)
                .filter(regex -> BrowserPattern.translate(regex).isPresent())
                .toList();
        assertThat(regexes).hasSizeGreaterThan(400);
        ChromeDriver browser = Chromium.fresh();
        List<?> accepted = (List<?>) browser.executeScript(
                """
                return arguments[0].map(pattern => {
                  const input = Object.assign(document.createElement('input'), {pattern});
                  return arguments[1].filter(text => { input.value = text; return input.checkValidity(); });
                })""",
                regexes.stream()
                        .map(regex -> BrowserPattern.translate(regex).orElseThrow())
                        .toList(),
                samples);
        for (int i = 0; i < regexes.size(); i++) {
            String regex = regexes.get(i);
            assertThat(accepted.get(i))
                    .as(regex)
                    .isEqualTo(
                            samples.stream().filter(text -> text.matches(regex)).toList());
        }
    }
}
