package dev.leaftags.input.control;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.Slips;
import dev.leaftags.input.InputDialect;
import dev.leaftags.testing.Editing;
import dev.leaftags.testing.Page;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rows that hold the author's markup, options with hints, fieldsets, and the messages that they show. */
class OpenRowsTest {
    public enum Kind {
        FLAT,
        OTHER
    }

    public record Born(
            @NotNull @Max(31) Integer day,
            @NotNull Integer month,
            @NotNull Integer year) {}

    public record Home(
            @NotNull Kind kind,
            @Size(min = 2) @Pattern(regexp = "[a-z]*") String other,
            @Valid Born born,
            List<String> extras) {}

    public record Room(String code, String name, String note) {}

    private static final Home EMPTY = new Home(null, null, null, null);
    private static final String VALID = "kind=FLAT&other=ab&born.day=1&born.month=2&born.year=2000";

    private static final String KINDS = """
            <div in:row="Kind of home">
              <p id="before">First</p>
              <input in:field="kind" type="radio" value="FLAT" in:row="Flat" in:help="On one floor">
              <div id="or">or</div>
              <input in:field="kind" type="radio" value="OTHER" in:row="Other">
              <div id="more"><input in:field="other" in:row="Which?"></div>
            </div>""";

    private static final String BORN = """
            <div in:row="Born on" in:field="born" in:help="As in your passport" aria-describedby="law">
              <input in:field="born.day" in:row="Day"><input in:field="born.month" in:row="Month"><input in:field="born.year" in:row="Year">
            </div>""";

    private final Editing<Home> page = new Editing<>() {};

    private Editing<Home> themed(String theme, String controls) {
        return page.page("<form in:form='bean' in:theme='" + theme + "'>" + controls + "</form>");
    }

    private static List<String> summary(Document shown) {
        return shown.select("[role=alert] a").stream()
                .map(link -> link.attr("href") + " " + link.text())
                .toList();
    }

    @Test
    void markupKeepsItsOrderAmongTheOptions() {
        Document shown = themed("govuk", KINDS).get(EMPTY);

        assertThat(
                        shown.select(
                                "fieldset > legend + #before + .govuk-radios > .govuk-radios__item + #or + .govuk-radios__item + #more > .govuk-form-group > label[for=other] + #other.govuk-input"))
                .hasSize(1);
        assertThat(shown.expectFirst("#kind1-hint.govuk-radios__hint").text()).isEqualTo("On one floor");
        assertThat(shown.select("[aria-describedby]").eachAttr("id")).containsExactly("kind1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "bootstrap", "govuk"})
    void aGroupShowsItsOptionsMessagesOnceAndANestedRowItsOwn(String theme) {
        Document shown = themed(theme, "<div in:summary></div>" + KINDS).post("other=a");

        assertThat(shown.select("[id$=-errors]").eachAttr("id"))
                .containsExactlyInAnyOrder("kind-errors", "other-errors");
        assertThat(shown.select("#more #other-errors")).hasSize(1);
        assertThat(shown.select("#more #kind-errors")).isEmpty();
        assertThat(summary(shown))
                .containsExactly(
                        "#kind1 Kind of home: must not be null", "#other Which? size must be between 2 and 2147483647");
    }

    @Test
    void theFirstControlDecidesTheKindWhateverFollows() {
        Document shown = themed("govuk", """
                <div in:row="One box" id="a"><input in:field="kind" type="radio" value="FLAT" in:row="Flat"><input th:if="${false}" in:field="kind" type="radio" value="OTHER" in:row></div>
                <div in:row="One text" id="b"><input in:field="other" in:row></div>
                <div in:row="Its own" id="c"><input in:field="born.day"></div>""").get(EMPTY);

        assertThat(
                        shown.select(
                                "#a > fieldset > .govuk-radios, #b > fieldset > .govuk-form-group > #other, #c > label + input"))
                .hasSize(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "bootstrap", "govuk"})
    void anErrorOnTheWrappersFieldMarksEveryPartAndLinksToTheFirst(String theme) {
        page.afterBinding = home -> page.result.rejectValue("born", "unreal", "is no real date");
        Document shown = themed(theme, "<div in:summary></div>" + BORN).post(VALID);

        assertThat(shown.select("input[aria-invalid=true], input.govuk-input--error")
                        .eachAttr("name"))
                .containsExactly("born.day", "born.month", "born.year");
        assertThat(shown.expectFirst("#born-errors").text()).endsWith("is no real date");
        assertThat(shown.select("[aria-describedby]").eachAttr("aria-describedby"))
                .isNotEmpty()
                .containsOnly("law born-help born-errors");
        assertThat(summary(shown)).containsExactly("#born.day Born on: is no real date");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<form in:form='bean'><div in:summary></div>%s</form>",
                "<div in:summary in:bean='bean'></div><form in:form='bean'>%s</form>"
            })
    void anErrorOnOnePartMarksThatPartAndIsSummedUpUnderTheRowsLabel(String around) {
        Document shown = page.page(around.formatted(BORN)).post("kind=FLAT&born.day=1&born.year=2000");

        assertThat(shown.select("input[aria-invalid=true]").eachAttr("name")).containsExactly("born.month");
        assertThat(summary(shown)).containsExactly("#born.month Born on: must not be null");
    }

    @Test
    void anErrorOnAFieldWithoutAControlLinksToItsFirstPart() {
        page.afterBinding = home -> page.result.rejectValue("born", "unreal", "is no real date");

        assertThat(summary(page.form("<div in:summary></div><input in:field='born.day'><input in:field='born.month'>")
                        .post(VALID)))
                .containsExactly("#born.day Born: is no real date");
    }

    @Test
    void theFirstMessageAloneIsShownInTheRowAndInTheSummary() {
        String controls = "<div in:summary></div><div %s><input in:field='other' in:row>" + BORN + "</div>";

        Document all = page.form(controls.formatted("")).post("kind=FLAT&other=A&born.day=40");
        Document first = page.form(controls.formatted("in:messages='first'")).post("kind=FLAT&other=A&born.day=40");

        assertThat(summary(all)).hasSize(5);
        assertThat(summary(first))
                .containsExactly(summary(all).get(0), "#born.day Born on: must be less than or equal to 31");
        assertThat(first.select(".errors br")).isEmpty();
        assertThat(all.select(".errors br")).hasSize(2);
    }

    @Test
    void generatedOptionsTakeTheirHintsFromAProperty() {
        page.model.put("rooms", List.of(new Room("a", "Attic", "<Under> the roof"), new Room("c", "Cellar", null)));
        Document shown = themed(
                        "govuk",
                        "<input in:field='extras' type='checkbox' in:options='${rooms}' in:option-value='code' in:option-label='name' in:option-help='note' in:row>")
                .get(EMPTY);

        assertThat(shown.select("#extras1[aria-describedby=extras1-hint] + label + #extras1-hint")
                        .text())
                .isEqualTo("<Under> the roof");
        assertThat(shown.select(".govuk-hint, [aria-describedby]")).hasSize(2);
    }

    @Test
    void anElementAroundTheControlTakesItsPlaceAndOtherMarkupStaysOutsideTheAffixes() {
        Document shown = themed("bootstrap", """
                <div in:row in:prefix="A"><i id="before"></i><span id="around"><input in:field="other"></span><b in:slot="prefix">B</b> Text <i id="after"></i></div>
                <div in:row="Flat"><input in:field="kind" type="radio" value="FLAT"><i id="behind"></i></div>""").get(EMPTY);

        assertThat(
                        shown.select(
                                "label + #before + .input-group > .input-group-text + .input-group-text + #around > #other.form-control"))
                .hasSize(1);
        assertThat(shown.select(".input-group + #after, #kind1 + label + #behind"))
                .hasSize(2);
        assertThat(shown.expectFirst(".mb-3").ownText()).isEqualTo("Text");
        assertThat(shown.expectFirst("#other").attr("aria-describedby").split(" "))
                .doesNotHaveDuplicates()
                .hasSize(2);
    }

    @Test
    void aSlotGivesItsAttributesToTheThemesElementButForItsTarget() {
        Document shown = themed("bootstrap", """
                <div in:row><label in:slot="label" for="x" class="visually-hidden" th:title="'T'">Other</label><input in:field="other">
                <p in:slot="help" id="mine" lang="fr">Aide</p></div>""").get(EMPTY);

        assertThat(
                        shown.select(
                                "label.form-label.visually-hidden[for=other][title=T] + #other[aria-describedby=mine] + #mine.form-text[lang=fr]"))
                .hasSize(1);
    }

    @Test
    void aLegendNamesAHandBuiltGroupInTheSummary() {
        Document shown = page.form("""
                <div in:summary></div><fieldset><legend in:label="kind">Is it a flat?</legend>
                <label><input in:field="kind" type="radio" value="FLAT"> Yes</label></fieldset>""").post("");

        assertThat(summary(shown)).containsExactly("#kind1 Is it a flat? must not be null");
        assertThat(shown.expectFirst("legend").attributes().isEmpty()).isTrue();
    }

    @Test
    void looksCombineAndARowsOwnLookDoesNotReachTheRowsInIt() {
        Document shown = themed("govuk", KINDS.replace("\"Kind of home\"", "'Kind' in:look='heading large small'"))
                .get(EMPTY);

        assertThat(shown.select("legend.govuk-fieldset__legend--l > h1.govuk-fieldset__heading")
                        .text())
                .isEqualTo("Kind");
        assertThat(shown.select("h1, .govuk-radios--small, .govuk-label--l")).hasSize(2);
    }

    @Test
    void theNearestLookWins() {
        Document shown = themed(
                        "govuk",
                        "<div in:look='large'><input in:field='other' in:row in:look='hidden-label'><input in:field='born.day' in:row></div>")
                .get(EMPTY);

        assertThat(shown.select("label").eachAttr("class"))
                .containsExactly("govuk-label govuk-visually-hidden", "govuk-label govuk-label--l");
    }

    @Test
    void bootstrapsHorizontalCombinesWithSwitchAndInline() {
        Document shown = themed("bootstrap", """
                <input in:field="extras" type="checkbox" value="a" in:row in:look="horizontal switch">
                <input in:field="kind" type="radio" in:options in:row in:look="inline horizontal">""").get(EMPTY);

        assertThat(shown.select(".row .form-switch > [role=switch]")).hasSize(1);
        assertThat(shown.select(".row .form-check-inline > [type=radio]")).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<input in:field='other' %s>",
                "<input in:field='other' type='file' %s>",
                "<input in:field='other' type='range' %s>",
                "<input in:field='other' type='color' %s>",
                "<select in:field='kind' %s></select>",
                "<input in:field='kind' type='radio' in:options %s>",
                "<div in:look='horizontal hidden-label switch'><input in:field='extras' type='checkbox' in:options='${ {1} }' in:row></div>",
                "<div %s><input in:field='other' in:row></div>"
            })
    void aHorizontalControlStaysInItsColumnWhenItsLabelIsHidden(String row) {
        Document shown = themed("bootstrap", row.formatted("in:row in:look='horizontal hidden-label'"))
                .get(EMPTY);

        assertThat(shown.select(".row > .visually-hidden + .col-sm-10.offset-sm-2"))
                .hasSize(1);
    }

    @Test
    void aThemeWithoutAFieldsetDrawsItAsAGroupAndSeeksALookInItsParent() {
        page.templates.put("old", """
                <p data-row="text checkbox"><label data-slot="label">L</label><input data-slot="control"><i data-slot="help">H</i><b data-slot="errors">E</b></p>
                <fieldset data-row="group"><legend data-slot="label">L</legend><i data-slot="help">H</i><b data-slot="errors">E</b>
                <p data-slot="option"><input data-slot="control"><label data-slot="label">O</label></p></fieldset>
                <div data-row="summary"><p data-slot="option"><a data-slot="label">L</a></p></div>""");
        page.templates.put("child", """
                <body data-extends="bootstrap"><p data-row="text"><label data-slot="label">L</label><input data-slot="control"><i data-slot="help">H</i><b data-slot="errors">E</b></p></body>""");

        assertThat(themed("old", BORN).get(EMPTY).select("fieldset > p > input + label"))
                .hasSize(3);
        assertThat(themed("child", "<input in:field='other' in:row in:look='floating'>")
                        .get(EMPTY)
                        .select(".form-floating > #other"))
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <div in:row><input in:text='q'><h1 in:slot='label'>Q</h1></div>         | in:look="heading" if its theme has that look
            <div in:row><input in:text='q'><details in:slot='help'>Q</details></div> | on a span or a div around it
            <div in:row><input in:text='q'><h3 in:slot='help'>Q</h3></div>          | on a span or a div around it
            <div in:look='haeding'><input in:text='q' in:row></div>                  | heading
            <div in:messages='one'><input in:text='q' in:row></div>                  | first
            """)
    void whatWouldBeLostIsSaid(String controls, String cure) {
        assertThat(Page.page("<form in:form in:theme='govuk'>" + controls + "</form>")
                        .dialect(new InputDialect().withSlips(Slips.FAIL))
                        .failure())
                .contains(cure, "line 1");
    }

    @Test
    void theCheckFindsAMisspeltLookOnAWrapper() {
        assertThat(Page.page("<form in:form in:theme='govuk' in:look='haeding'></form>")
                        .findings())
                .singleElement()
                .asString()
                .contains("haeding", "heading");
    }
}
