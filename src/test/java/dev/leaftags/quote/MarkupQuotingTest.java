package dev.leaftags.quote;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarkupQuotingTest {
    @ParameterizedTest
    @ValueSource(strings = {"a", "\na", "\ra"})
    void onlyATextareaThatStartsWithALineBreakGetsOneToLose(String text) {
        assertThat(Markup.HTML.textarea(text)).isEqualTo((text.equals("a") ? "" : "\n") + text.replace("\r", "&#13;"));
    }
}
