package dev.leaftags.input.theme;
import java.util.stream.Collectors;
import java.util.Objects;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.ParameterizedTest;
import org.assertj.core.api.SoftAssertions;

import static org.assertj.core.api.Assertions.assertThat;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.leaftags.quote.Markup;
import dev.leaftags.testing.Page;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.springframework.core.io.ClassPathResource;
import org.springframework.validation.BindingResult;
import org.springframework.validation.MapBindingResult;

/** Holds the theme to the fixtures that GOV.UK Frontend ships: the same elements, classes, order and ARIA. */
class GovukTest {
    @ParameterizedTest
    @CsvSource({"input, 44", "textarea, 18", "select, 19", "radios, 31", "checkboxes, 32", "file-upload, 21", "error-summary, 9", "date-input, 14", "character-count, 25"})
    void everyFixtureThatARowCanExpressMatches(String component, int expected) throws IOException {
        List<GovukFixture> all = GovukFixture.of(component);
        List<GovukFixture> expressible = all.stream().filter(fixture -> fixture.lack() == null).toList();
        System.out.println(component + ": " + expressible.size() + " of " + all.size() + " are rows. The others need: "
                + all.stream().map(GovukFixture::lack).filter(Objects::nonNull).collect(Collectors.groupingBy(lack -> lack, Collectors.counting())));
        SoftAssertions.assertSoftly(softly -> {
            expressible.forEach(fixture -> softly.assertThat(Shape.of(fixture.render()))
                    .as(fixture.name())
                    .isEqualTo(Shape.of(Jsoup.parse(fixture.html()))));
            softly.assertThat(expressible.size()).isEqualTo(expected);
        });
    }
}
