package dev.leaftags.input.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.input.Level;
import dev.leaftags.input.Member;
import dev.leaftags.testing.AwkwardText;
import dev.leaftags.testing.Chromium;
import dev.leaftags.testing.Editing;
import dev.leaftags.testing.Holder;
import dev.leaftags.testing.Submitted;
import dev.leaftags.value.Items;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.chrome.ChromeDriver;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;

/** A form that is submitted as it was shown leaves its bean as it was. */
class UntouchedOracleTest {
    private static final List<String> WAYS = List.of("in", "named", "fragment");

    private static final String MEMBER = """
        <input in:field="name"><input in:field="isActive" type="checkbox"><input in:field="seats" type="number">
        <select in:field="level"></select><input in:field="since">""";

    @net.jqwik.api.Property(seed = "20261220", tries = 600, shrinking = ShrinkingMode.OFF)
    void everyControlGivesBackTheStoredValue(@ForAll long seed, @ForAll("ways") String way) {
        check(GeneratedForm.of(seed), way, Submitted::of);
    }

    @Provide
    Arbitrary<String> ways() {
        return Arbitraries.of(WAYS);
    }

    private static void check(
            GeneratedForm form, String way, Function<Document, MultiValueMap<String, String>> browser) {
        check(form, form.stored(), way, browser);
        if (form.type().several() != null && form.chosen().isEmpty()) {
            // Spring binds a collection that is null as an empty one.
            check(form, form.type().holder().get(), way, browser);
        }
    }

    private static void check(
            GeneratedForm form,
            Holder<?> shown,
            String way,
            Function<Document, MultiValueMap<String, String>> browser) {
        form.inZone(() -> {
            Editing<Object> page = form.page(way);
            Holder<?> overwritten = form.sendsNothing() ? form.stored() : form.decoy();
            MultiValueMap<String, String> sent = browser.apply(page.get(form.beanAround(shown)));
            page.loaded = form.beanAround(overwritten);
            page.post(sent);
            assertThat(page.result.getAllErrors()).as("%s sent %s", form, sent).isEmpty();
            assertThat(comparable(overwritten.getValue()))
                    .as("%s sent %s", form, sent)
                    .isEqualTo(comparable(form.expected().getValue()));
        });
    }

    /** An entity is its row, and a number its amount: the option 19 cannot say that it was stored as 19.00. */
    private static Object comparable(Object value) {
        if (Items.isSeveral(value)) {
            return Items.of(value).stream().map(UntouchedOracleTest::comparable).toList();
        }
        return value instanceof Owner owner
                ? owner.getName()
                : value instanceof BigDecimal number ? number.stripTrailingZeros() : value;
    }

    @net.jqwik.api.Property(seed = "20261220", tries = 60)
    void aKotlinClassComesBackEqual(
            @ForAll("names") String name,
            @ForAll boolean active,
            @ForAll int seats,
            @ForAll Level level,
            @ForAll short day) {
        Member member = new Member(name, active, seats, level, day % 3 == 0 ? null : LocalDate.ofEpochDay(day));
        assertThat(new Editing<Member>() {}.form(MEMBER).saveUntouched(member)).isEqualTo(member);
    }

    @Provide
    Arbitrary<String> names() {
        return AwkwardText.oneLine().map("a"::concat);
    }

    @Test
    @Tag("installed")
    void chromiumAcceptsAndSubmitsTheSame() {
        ChromeDriver browser = Chromium.fresh();
        for (int seed = 0; seed < 150; seed++) {
            check(GeneratedForm.of(seed * 7_919L), WAYS.get(seed % 3), page -> submittedBy(browser, page));
        }
    }

    private static MultiValueMap<String, String> submittedBy(ChromeDriver browser, Document page) {
        page.outputSettings().prettyPrint(false);
        List<?> pairs = (List<?>) browser.executeScript("""
            document.body.innerHTML = arguments[0];
            return document.forms[0].checkValidity() ? [...new FormData(document.forms[0])] : null""", page.body().html());
        assertThat(pairs).as("the browser accepts %s", page).isNotNull();
        MultiValueMap<String, String> data = new LinkedMultiValueMap<>();
        pairs.forEach(pair -> data.add((String) ((List<?>) pair).get(0), (String) ((List<?>) pair).get(1)));
        assertThat(data).isEqualTo(Submitted.of(page));
        return data;
    }
}
