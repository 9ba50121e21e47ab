package dev.leaftags.input.constraints;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** A translated pattern accepts what the original does. {@code BrowserPatternTest} asks a browser the same. */
public final class PatternOracle {
    private PatternOracle() {}

    public static void check(String regex, String sample) {
        Pattern original;
        try {
            original = Pattern.compile(regex);
        } catch (PatternSyntaxException neverValidates) {
            return;
        }
        if (regex.matches("(([a-z0-9.]|\\[[a-z0-9]+])[*+?]?)*")) {
            assertThat(BrowserPattern.translate(regex)).as(regex).isPresent();
        }
        BrowserPattern.translate(regex)
                .ifPresent(translated -> assertThat(sample.matches(translated))
                        .as("%s as %s on %s", regex, translated, sample)
                        .isEqualTo(original.matcher(sample).matches()));
    }
}
