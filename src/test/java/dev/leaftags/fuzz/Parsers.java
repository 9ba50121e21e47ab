package dev.leaftags.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import dev.leaftags.directory.filter.FilterOracle;
import dev.leaftags.directory.name.NameOracle;
import dev.leaftags.directory.values.ValueOracles;
import dev.leaftags.input.constraints.PatternOracle;
import dev.leaftags.input.element.AttributeTextOracle;
import dev.leaftags.quote.Hole;
import dev.leaftags.quote.HoleText;
import dev.leaftags.support.Limit;
import dev.leaftags.value.PropertyPath;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Jazzer's way in to every parser of ours. A parser may refuse its input, but only by its documented exception. */
public final class Parsers {

    private Parsers() {}

    public static void fuzzerTestOneInput(FuzzedDataProvider data) throws Exception {
        int parser = data.consumeInt(0, 7);
        String value = data.consumeString(12);
        byte[] bytes = data.consumeRemainingAsBytes();
        String text = new String(bytes, StandardCharsets.UTF_8);
        switch (parser) {
            case 0 -> holes(text);
            case 1 -> FilterOracle.check(text, value);
            case 2 -> NameOracle.check(text, value);
            case 3 -> ValueOracles.time(text);
            case 4 -> ValueOracles.binary(bytes);
            case 5 -> AttributeTextOracle.check(text);
            case 6 -> PatternOracle.check(text, value);
            default -> path(text);
        }
    }

    private static void holes(String text) {
        for (HoleText.Syntax syntax : HoleText.Syntax.values()) {
            if (text.matches("([^{]|\\{[a-z]*})*")) {
                assertThat(unlessRefused(() -> HoleText.parse(text, syntax)))
                        .as(text)
                        .isPresent();
            }
            unlessRefused(() -> HoleText.parse(text, syntax)).ifPresent(parsed -> {
                assertThat(parsed.literals().size()).isEqualTo(parsed.holes().size() + 1);
                String joined = parsed.fill(hole -> hole instanceof Hole.Field field
                        ? "{" + field.name() + (field.fallback() == null ? "" : ":" + field.fallback()) + "}"
                        : ((Hole.Expression) hole).source());
                assertThat(joined.replace("_", "")).isEqualTo(text.replace("_", ""));
            });
        }
    }

    private static void path(String text) {
        Object bean =
                Map.of("a", List.of(new int[] {1}, Set.of("x"), new TreeMap<>(Map.of(1, "one")), LocalDate.EPOCH));
        unlessRefused(() -> PropertyPath.of(text).read(bean, false));
    }

    /** Returns nothing for a refusal. Subclasses such as {@code NumberFormatException} are faults, and get through. */
    public static <T> Optional<T> unlessRefused(Supplier<T> parsing) {
        try {
            return Optional.of(parsing.get());
        } catch (IllegalArgumentException e) {
            if (e.getClass() != IllegalArgumentException.class && !(e instanceof Limit.Exceeded)) {
                throw e;
            }
            return Optional.empty();
        }
    }
}
