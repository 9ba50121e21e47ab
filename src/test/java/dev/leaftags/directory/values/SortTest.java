package dev.leaftags.directory.values;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.directory.Entry;
import dev.leaftags.directory.Row;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SortTest {
    private static List<String> sorted(String language, String... names) {
        List<Row> rows = Stream.of(names)
                .map(name -> Row.of(Entry.of("cn=" + name, Map.of("cn", name))))
                .toList();
        return Sort.parse("commonName", Locale.forLanguageTag(language)).orElseThrow().first(rows, rows.size()).stream()
                .map(row -> row.first("cn"))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        en | Ann Young, Anna Bell, Đuro, Eva, Lisa, Łukasz, Lyn, Øyvind, Pia, Zoe
        de | Arno, Äsa, Bo
        da | Pia, Zoe, Øyvind
        pl | Lisa, Lyn, Łukasz, Mia
        """)
    void namesSortWordByWordWithIcuAndWithout(String language, String order) {
        List<String> expected = List.of(order.split(", "));
        String[] reversed = IntStream.range(0, expected.size())
                .mapToObj(i -> expected.get(expected.size() - 1 - i))
                .toArray(String[]::new);
        assertThat(sorted(language, reversed)).isEqualTo(expected);
        assertThat(Stream.of(reversed)
                        .sorted(Comparator.comparing(
                                Collation.ofJdk(Locale.forLanguageTag(language)), Arrays::compareUnsigned)))
                .containsExactlyElementsOf(expected);
    }
}
