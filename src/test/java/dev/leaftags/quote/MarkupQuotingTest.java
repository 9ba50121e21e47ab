package dev.leaftags.quote;

import static org.assertj.core.api.Assertions.assertThat;

import org.jsoup.Jsoup;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarkupQuotingTest {
    @ParameterizedTest
    @ValueSource(strings = {"a", "\na", "\n\na", "\r\na", "a\n", "</textarea>&amp;"})
    void aParserReadsATextareaBackAsItsText(String text) {
        assertThat(Jsoup.parse("<textarea>" + Markup.HTML.textarea(text) + "</textarea>")
                        .expectFirst("textarea")
                        .wholeText())
                .isEqualTo(text);
    }
}
