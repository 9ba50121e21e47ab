package dev.leaftags.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.fuzz.Parsers;
import dev.leaftags.quote.HoleText;

/** What the fuzzer holds this package's parsers to. */
public final class InputParsers {

    private InputParsers() {}

    public static void attributeText(String text) {
        Parsers.unlessRefused(() -> AttributeText.parse(HoleText.parse(text, HoleText.Syntax.MARKUP)))
                .ifPresent(pairs -> pairs.forEach(
                        pair -> assertThat(pair.name()).isNotEmpty().doesNotContain(" ", "=", "${")));
    }

    public static void pattern(String regex) {
        BrowserPattern.translate(regex)
                .ifPresent(translated -> assertThat(translated.isEmpty()).isEqualTo(regex.isEmpty()));
    }
}
