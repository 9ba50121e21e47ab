package dev.leaftags.directory;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.directory.Row.Origin;
import dev.leaftags.directory.values.PageRequest;
import dev.leaftags.directory.values.Sort;
import dev.leaftags.testing.Page;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;
import org.springframework.util.SerializationUtils;

class EntryTest {
    @net.jqwik.api.Property(seed = "20261220", tries = 50)
    void aPageIsTheSameWhetherOrNotAllRowsAreSorted(@ForAll long seed) {
        Random random = new Random(seed);
        Rows rows = new Rows(
                IntStream.range(0, 400)
                        .mapToObj(n -> Row.of(Entry.of(
                                "cn=" + n,
                                n % 9 == 0
                                        ? Map.of()
                                        : Map.of(
                                                "sn",
                                                "s" + random.nextInt(30),
                                                "uidNumber",
                                                random.nextInt(200) - 100))))
                        .toList(),
                false);
        PageRequest request =
                new PageRequest(Sort.parse("-sn,uidNumber", Locale.ENGLISH).orElseThrow(), 1 + random.nextInt(4), 5);
        assertThat(rows.page(request, Origin.NONE, false, 0))
                .map(Entry::getDn)
                .hasSize(5)
                .isEqualTo(rows.page(request, Origin.NONE, true, 0).stream()
                        .map(Entry::getDn)
                        .toList());
    }

    @Test
    void anAbsentAttributeIsNullInEveryKindOfExpressionAndStillNoKey() {
        Entry entry = Entry.of(
                "cn=a",
                Map.of(
                        "userCertificate;binary",
                        new byte[] {-1},
                        "postalAddress",
                        "1 Mill Lane$ Suite \\241,000 \\5c24$Exton"));
        Page page = Page.page("""
            <p th:object="${p}" th:attr="title=${p.manager} ?: 'none'"
               th:text="|${p.manager} *{mail} ${p.containsKey('manager')} ${p.empty} ${p.userCertificate} ${p.lines('postalAddress')} ${p.lines('street')}|"></p>""").with("p", entry);
        assertThat(page.one("[title=none]").text())
                .isEqualTo("null null false false /w== [1 Mill Lane, Suite $1,000 \\24, Exton] []");
    }

    @Test
    void resultsThatWereNeverLookedAtAreStoredWhole() {
        Results results = new Rows(List.of(Row.of(Entry.of("cn=a", Map.of("ou", List.of("b", "A"))))), false)
                .page(new PageRequest(Sort.NONE, 1, 0), Origin.NONE, true, 0);
        assertThat(SerializationUtils.clone(results).distinct("ou"))
                .containsExactly("A", "b")
                .isEqualTo(results.distinct("ou"))
                .isEqualTo(Results.of(results).distinct("ou"));
    }

    @Test
    void shadowAccountsCountDays() {
        Entry account = Entry.of("uid=a", Map.of("shadowExpire", "20454", "shadowLastChange", "-1"));
        assertThat(account.instant("shadowexpire")).isEqualTo("2026-01-01T00:00:00Z");
        assertThat(account.instant("shadowLastChange")).isNull();
    }

    @Test
    void entriesWithDifferentDnsAreNotEqual() {
        Map<String, String> values = Map.of("sn", "Quill");
        assertThat(new HashSet<>(
                        List.of(Entry.of("uid=a", values), Entry.of("uid=b", values), Entry.of("uid=a", values))))
                .hasSize(2);
        assertThat(Entry.of("uid=a", values)).isEqualTo(values).hasSameHashCodeAs(values);
    }
}
