package dev.leaftags.input.control;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.testing.Editing;
import dev.leaftags.testing.NewerSpring;
import dev.leaftags.testing.Page;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SummaryTest {
    private final Editing<Signup> page = new Editing<>() {};

    @Test
    void theFormsOwnErrorsComeFirstThenTheControlsThenTheRest() {
        page.afterBinding = bean -> page.result.reject("closed", "We are closed");
        Document shown = page.form("""
            <div in:summary class="mine">mock</div><input in:field="plan" type="radio" in:options in:row="Your plan">
            <label in:label="email">Mail</label><input in:field="email" id="m"><input in:field="firstName" in:row>""").post(Signup.post("firstName=x&email=&plan=&country=&seats=0"));

        assertThat(shown.select("div.mine.summary[role=alert] > ul > li").eachText())
                .containsExactly(
                        "We are closed",
                        "Your plan: must not be null",
                        "Mail: must not be blank",
                        "First name: size must be between 2 and 40",
                        "Seats: must be greater than or equal to 1",
                        "Country: must not be blank");
        assertThat(shown.select("a").eachAttr("href")).containsExactly("#plan1", "#m", "#firstName");
        assertThat(shown.select("[name=plan], [name=email], [name=firstName]").eachAttr("id"))
                .containsExactly("plan1", "plan2", "m", "firstName");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<ul in:summary></ul>%s", "%s<ul in:summary></ul>"})
    @NewerSpring
    void aLoopsControlsComeRowByRow(String arrangement) {
        Document shown = page.form(arrangement.formatted("""
            <p th:each="g, s : ${bean.guests}"><input in:field="guests[__${s.index}__].age" in:row><input in:field="guests[__${s.index}__].name" in:row></p>
            <input in:field="email" in:row>"""))
                .post(Signup.post("email=&guests[0].name=&guests[0].age=1&guests[1].name=&guests[1].age=1"));

        assertThat(shown.select("ul > li > a").eachAttr("href"))
                .hasSize(5)
                .isEqualTo(shown.select("input").eachAttr("id").stream()
                        .map(id -> "#" + id)
                        .toList());
    }

    @Test
    void withoutErrorsItIsLeftOut() {
        page.form("<div in:summary>mock</div>");

        assertThat(page.get(Signup.empty()).select("form > *")).isEmpty();
        assertThat(page.post(Signup.VALID).select("form > *")).isEmpty();
        assertThat(Page.page("<div in:summary></div>").failure()).contains("no bean");
    }

    @Test
    void identicalPostsGiveOneOrder() {
        page.form("<ul in:errors='*'></ul><ol in:errors='firstName'></ol>");
        Set<List<String>> orders = IntStream.range(0, 11)
                .mapToObj(i -> page.post("firstName=&email=x&password=1&seats=many&note=1")
                        .select("li")
                        .eachText())
                .collect(Collectors.toSet());

        assertThat(orders)
                .singleElement(InstanceOfAssertFactories.LIST)
                .startsWith("must not be blank", "size must be between 2 and 40", "must be a well-formed email address")
                .endsWith("must not be blank", "size must be between 2 and 40");
    }

    @Test
    void aboveSeveralFormsItLinksToTheIdsThatTheyHaveAnyway() {
        Document shown = page.page(
                        "<div in:summary in:bean='bean'></div><form in:form><input in:text='q'></form><form in:form='bean' in:name='a'><input in:field='email' in:row='Mail'></form>")
                .post(Signup.post("email="));

        assertThat(shown.select("a[href='#a-email']").eachText()).containsExactly("Mail: must not be blank");
        assertThat(shown.expectFirst("[name=email]").id()).isEqualTo("a-email");
    }
}
