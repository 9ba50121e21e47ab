package dev.leaftags.input.theme;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.input.control.Signup;
import dev.leaftags.testing.Editing;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The looks, against the structure that Bootstrap 5.3's documentation gives for each. */
class BootstrapTest {
    private final Editing<Signup> page = new Editing<>() {};

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <input in:field='city' in:row in:look='floating'>                      | .mb-3 > .form-floating > input.form-control[placeholder]%s + label:not([class])
            <textarea in:field='city' in:row in:look='floating'></textarea>        | .form-floating > textarea.form-control[placeholder]%s + label
            <select in:field='city' in:row in:look='floating'></select>            | .form-floating > select.form-select:not([placeholder])%s + label
            <input in:field='city' in:row in:look='floating' in:prefix='@'>        | .input-group > .input-group-text + .form-floating > .form-control%s
            <input in:field='city' in:row in:look='horizontal'>                    | .row.mb-3 > label.col-sm-2.col-form-label + .col-sm-10 > .form-control%s
            <input in:field='city' type='checkbox' in:row in:look='horizontal'>    | .row > .col-sm-10.offset-sm-2 > .form-check > .form-check-input%s + .form-check-label
            <input in:radio='city' in:options='${ {1} }' in:row in:look='horizontal'> | fieldset.row > legend.col-form-label.col-sm-2.pt-0 + .col-sm-10 > .form-check > .form-check-input%s
            <input in:field='city' type='checkbox' in:row in:look='switch'>        | .form-check.form-switch > .form-check-input[role=switch]%s + .form-check-label
            <input in:radio='city' in:options='${ {1} }' in:row in:look='inline'>  | fieldset > .form-check.form-check-inline > .form-check-input%s + .form-check-label
            <input in:field='city' in:row in:prefix='$' in:suffix='.00'>           | .form-label + .input-group > span.input-group-text + .form-control%s + span.input-group-text
            <div in:row><input in:field='city'><button in:slot='suffix' class='btn'>Go</button></div> | .input-group > .form-control%s + button.btn
            <div class='row'><div in:row class='col-md-6'><input in:field='city'></div></div>         | .row > .col-md-6.mb-3 > .form-label + .form-control%s
            """)
    void eachLookHasBootstrapsStructureWithAndWithoutAnError(String row, String structure) {
        page.page("<form in:form='bean' in:theme='bootstrap'>" + row + "</form>");
        assertThat(page.post("city=x&terms=true").select(structure.formatted(":not(.is-invalid)")))
                .hasSize(1);

        page.afterBinding = bean -> page.result.rejectValue("city", "bad", "Wrong");
        Document shown = page.post("city=x&terms=true");
        assertThat(shown.select(structure.formatted(".is-invalid"))).hasSize(1);
        assertThat(shown.expectFirst("[name=city]").attr("aria-describedby"))
                .endsWith(shown.expectFirst(".invalid-feedback.d-block:containsOwn(Wrong)")
                        .id());
    }

    @Test
    void aFormsLookHoldsForTheKindsThatHaveIt() {
        Document shown = page.page("""
                <form in:form="bean" in:theme="bootstrap" in:look="floating"><div in:summary></div><input in:field="email" type="email" in:row placeholder="own">
                <input in:field="volume" type="range" in:row><input in:field="terms" type="checkbox" in:row><input in:field="city" in:row in:look=""></form>""").post("");
        assertThat(shown.select(".form-floating > input").eachAttr("placeholder"))
                .containsExactly("own");
        assertThat(shown.select(".alert, .form-range, .form-check, .form-label + #city"))
                .hasSize(4);
    }
}
