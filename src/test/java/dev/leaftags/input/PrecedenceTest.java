package dev.leaftags.input;

import static dev.leaftags.testing.Page.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.testing.Page;
import dev.leaftags.testing.Submitted;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;
import org.springframework.validation.MapBindingResult;

/** Each rule of the precedence, on each control that has a value. */
class PrecedenceTest {

    enum Kind {
        TEXT("<input in:text='f' %s>"),
        HIDDEN("<input in:hidden='f' %s>"),
        TEXTAREA("<textarea in:textarea='f' %s>prototype</textarea>"),
        SELECT(
                "<select in:select='f' %s><option value='-'>-</option><option th:each='v : ${all}' th:value='${v}'></option></select>"),
        GENERATED("<select in:select='f' multiple in:options='${all}' %s></select>"),
        RADIO("<input th:each='v : ${all}' th:value='${v}' in:radio='f' checked %s>"),
        CHECKBOX("<input th:each='v : ${all}' th:value='${v}' in:checkbox='f' checked %s>");

        private final String template;

        Kind(String template) {
            this.template = template;
        }

        Page with(String attributes) {
            return page("<form in:form='b'>" + template.formatted("in:default='default' " + attributes) + "</form>")
                    .with("all", List.of("", "rejected", "bean", "other", "request", "default", "R&D"));
        }
    }

    private static List<String> sent(Page page) {
        return Submitted.of(page.one("form")).get("f");
    }

    @ParameterizedTest
    @EnumSource
    void rejectedTextComesFirst(Kind kind) {
        Map<String, String> bean = Map.of("f", "bean");
        BindingResult binding = new MapBindingResult(bean, "b");
        binding.addError(new FieldError("b", "f", "rejected", true, null, null, "bad"));
        assertThat(sent(kind.with("")
                        .with("b", bean)
                        .with(BindingResult.MODEL_KEY_PREFIX + "b", binding)
                        .param("f", "request")))
                .containsExactly("rejected");
    }

    @ParameterizedTest
    @EnumSource
    void theBeanBeatsTheRequestEvenWhenEmpty(Kind kind) {
        assertThat(sent(kind.with("").with("b", Map.of("f", "bean")).param("f", "request")))
                .containsExactly("bean");
        assertThat(sent(kind.with("").with("b", Map.of("f", "")).param("f", "request")))
                .containsExactly("");
    }

    @ParameterizedTest
    @EnumSource
    void theRequestBeatsTheDefaultEvenWhenEmpty(Kind kind) {
        assertThat(sent(kind.with("")
                        .with("b", Collections.singletonMap("f", null))
                        .param("f", "R&D")))
                .containsExactly("R&D");
        assertThat(sent(kind.with("").param("f", ""))).containsExactly("");
    }

    @ParameterizedTest
    @EnumSource
    void theDefaultComesLast(Kind kind) {
        assertThat(sent(kind.with(""))).containsExactly("default");
    }

    @ParameterizedTest
    @EnumSource
    void preferringTheRequestPutsItBeforeTheBean(Kind kind) {
        assertThat(sent(kind.with("in:prefer='request'")
                        .with("b", Map.of("f", "bean"))
                        .param("f", "request")))
                .containsExactly("request");
        assertThat(sent(kind.with("in:prefer='request'").with("b", Map.of("f", "bean"))))
                .containsExactly("bean");
    }

    @ParameterizedTest
    @EnumSource
    void aControlsOwnBeanBeatsTheForms(Kind kind) {
        assertThat(sent(kind.with("in:bean='c'").with("b", Map.of("f", "bean")).with("c", Map.of("f", "other"))))
                .containsExactly("other");
        assertThat(sent(kind.with("in:bean=''").with("b", Map.of("f", "bean")))).containsExactly("default");
    }

    @ParameterizedTest
    @EnumSource
    void beanAndDefaultApplyWithoutSpringOrARequest(Kind kind) {
        assertThat(sent(kind.with("").plain().with("b", Map.of("f", "bean")))).containsExactly("bean");
        assertThat(sent(kind.with("").plain())).containsExactly("default");
    }

    @Test
    void aPasswordShowsNoValueFromAnySource() {
        Page page = page(
                "<form in:form='b'><input in:password='f' value='x'><input in:text='f' type='password' in:default='d'></form>");
        assertThat(page.with("b", Map.of("f", "bean"))
                        .param("f", "request")
                        .render()
                        .select("input"))
                .hasSize(2)
                .allMatch(input -> input.attr("type").equals("password") && !input.hasAttr("value"));
    }

    @Test
    void defaultAndDefaultsJoin() {
        assertThat(sent(Kind.CHECKBOX.with("in:defaults='${more}'").with("more", new String[] {"other"})))
                .containsExactly("other", "default");
    }

    @Test
    void aCheckboxTakesNoDefaultOnceAnythingWasSubmitted() {
        assertThat(sent(Kind.CHECKBOX.with("").param("x", "1"))).isNull();
        assertThat(sent(Kind.RADIO.with("").param("x", "1"))).containsExactly("default");
    }

    @Test
    void anUntickedBoxStaysUntickedWhenTheRequestIsPreferred() {
        assertThat(sent(Kind.CHECKBOX
                        .with("in:prefer='request'")
                        .with("b", Map.of("f", "bean"))
                        .param("x", "1")))
                .isNull();
    }

    @Test
    void aMultipleSelectIsEmptiedOnlyByItsMarker() {
        assertThat(sent(Kind.GENERATED.with("").param("x", "1"))).containsExactly("default");
        assertThat(sent(Kind.GENERATED.with("").param("_f", "on"))).isNull();
    }

    @Test
    void aDisabledControlIsNeverClearedByAbsence() {
        assertThat(Kind.CHECKBOX.with("disabled").param("x", "1").attributes("[checked]", "value"))
                .containsExactly("default");
        assertThat(Kind.CHECKBOX.with("disabled").param("f", "other").attributes("[checked]", "value"))
                .containsExactly("other", "default");
        assertThat(Kind.GENERATED.with("disabled").param("_f", "on").attributes("[selected]", "value"))
                .containsExactly("default");
    }

    @Test
    void severalValuesOnASingleSelectFallToTheNextStep() {
        assertThat(sent(Kind.SELECT.with("").param("f", "request", "other"))).containsExactly("default");
        assertThat(sent(Kind.SELECT
                        .with("")
                        .with("b", Map.of("f", List.of("bean", "other")))
                        .param("f", "request")))
                .containsExactly("request");
    }

    @Test
    void aPageCanAskWhichSourceWon() {
        Page page = page("""
                <form in:form='b'><th:block th:each="f : ${ {'a', 'b', 'c'} }"><input in:text='${f}' in:default='d'>
                <p th:text='${#controls.source(f)}'></p></th:block></form>""");
        assertThat(page.with("b", Map.of("a", "1")).param("b", "2").texts("p"))
                .containsExactly("bean", "request", "default");
    }
}
