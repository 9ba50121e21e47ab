package dev.leaftags.input.theme;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.assertj.core.api.SoftAssertions;
import org.jsoup.Jsoup;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the theme to the fixtures that GOV.UK Frontend ships: the same elements, classes, order and ARIA. */
class GovukTest {
    @ParameterizedTest
    @CsvSource({
        "input, 44",
        "textarea, 18",
        "select, 19",
        "radios, 31",
        "checkboxes, 32",
        "file-upload, 21",
        "error-summary, 9",
        "date-input, 14",
        "character-count, 25"
    })
    void everyFixtureThatARowCanExpressMatches(String component, int expected) throws IOException {
        List<GovukFixture> all = GovukFixture.of(component);
        List<GovukFixture> expressible =
                all.stream().filter(fixture -> fixture.lack() == null).toList();
        System.out.println(component + ": " + expressible.size() + " of " + all.size() + " are rows. The others need: "
                + all.stream()
                        .map(GovukFixture::lack)
                        .filter(Objects::nonNull)
                        .collect(Collectors.groupingBy(lack -> lack, Collectors.counting())));
        SoftAssertions.assertSoftly(softly -> {
            expressible.forEach(fixture -> softly.assertThat(Shape.of(fixture.render()))
                    .as(fixture.name())
                    .isEqualTo(Shape.of(Jsoup.parse(fixture.html()))));
            softly.assertThat(expressible.size()).isEqualTo(expected);
        });
    }
}
