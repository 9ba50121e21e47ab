package dev.leaftags.quote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HoleTextTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        a${'}'}b          | a<${'}'}>b
        a${'\\'}'}b${c}   | a<${'\\'}'}>b<${c}>
        a${ {1} }b        | a<${ {1} }>b
        a[__${i}__]       | a[<${i}>]
        a__${i}b          | a__<${i}>b
        """)
    void aHoleEndsAtItsOwnBrace(String text, String marked) {
        assertThat(HoleText.parse(text, HoleText.Syntax.MARKUP)
                        .fill(hole -> "<" + ((Hole.Expression) hole).source() + ">"))
                .isEqualTo(marked);
    }

    @Test
    void anOpenHoleIsNamedByItsPlace() {
        assertThatThrownBy(() -> HoleText.parse("ab${'}", HoleText.Syntax.MARKUP))
                .hasMessageContaining("character 3");
    }
}
