package dev.leaftags.input.control;

import static dev.leaftags.testing.Page.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.testing.Logs;
import dev.leaftags.testing.Page;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LabelsTest {

    /** Each label's text is the title of the control that it must find. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "<label in:label='f'>a</label><input in:text='f' title='a'>",
                "<input in:text='f' title='a'><label in:label='f'>a</label><label in:label='f'>a</label>",
                "<label in:label='f'>a</label><select in:select='f' id='own' title='a'></select>",
                "<label in:label='*{f}'>a</label><input in:text='f' th:id='|x${1}|' title='a'>",
                "<input in:hidden='f'><label in:label='f'>a</label><input in:text='f' title='a'>",
                "<p th:each='v : ${ {1, 2} }'><input in:radio='f' th:value='${v}' th:title='${v}'><label in:label='f' th:text='${v}'></label></p>",
                "<label th:each='v : ${ {1, 2} }' in:label='f'><input in:checkbox='f' th:value='${v}' th:title='${v}'>[[${v}]]</label>",
                "<p th:each='v : ${ {1, 2} }'><label in:label='r[${v}].q' th:text='${v}'></label><input in:text='r[${v}].q' th:title='${v}' th:id='|i${v}|'></p>",
                "<label in:label='a[1][11]'>a</label><label in:label='a[11][1]'>b</label><input in:text='a[11][1]' title='b'><input in:text='a[1][11]' title='a'>",
                "<form><input in:text='f'></form><form><label in:label='f'>a</label><input in:text='f' title='a'></form>",
                "<label in:label='f'>a</label><input in:text='f' title='a'><div id='f'></div><input in:radio='g' value=''><input in:text='g1'><input in:text='a b'>",
                "<th:block th:replace='~{parts :: label}'/><input in:text='f' id='own' title='a'>",
                "<label in:label='f'>a</label><input in:radio='f' value='1' title='a'><label in:label='f'>a</label><input in:radio='f' value='2' title='b'><label in:label='f'>b</label>",
                "<label in:label='f'>a</label><input in:radio='f' value='1' title='a'><label in:label='f'>b</label><input in:radio='f' value='2' title='b'>",
                "<label in:label='f'>a</label><label in:label='f'><input in:radio='f' value='1' title='a'>a</label><label in:label='f'><input in:radio='f' value='2' title='b'>b</label>",
                "<label in:label='f'>a</label><input in:text='f' th:id=\"${#ids.seq('n')}\" title='a'>",
                "<input in:checkbox='f' title='a'><label th:for=\"${#ids.prev('f')}\">a</label>"
            })
    void aLabelFindsItsControlAndIdsAreUniqueAndStable(String template) {
        Page page = page(template).template("parts", "<label in:label='f'>a</label>");
        Document document = page.render();
        assertThat(document.select("label"))
                .isNotEmpty()
                .allSatisfy(label -> assertThat(
                                document.getElementById(label.attr("for")).attr("title"))
                        .isEqualTo(label.text()));
        assertThat(document.select("[id]").eachAttr("id"))
                .doesNotHaveDuplicates()
                .noneMatch(id -> id.contains(" "))
                .isEqualTo(page.attributes("[id]", "id"));
    }

    @Test
    void anIdThatALabelCouldNotKnowIsLogged() {
        Page page = page("<label in:label='f'>a</label><p th:insert='~{parts}'></p>")
                .template("parts", "<input in:text='f' id='own'>");
        assertThat(Logs.during(page::render))
                .singleElement()
                .asString()
                .contains("could not know its id \"own\"", "give that label a for attribute");
    }
}
