package dev.leaftags.input.options;

import static dev.leaftags.testing.Page.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.testing.Order;
import dev.leaftags.testing.Page;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SelectTest {
    record Unit(int id, String name, String site) {}

    private static final List<Unit> UNITS =
            List.of(new Unit(1, "R&D", "North"), new Unit(2, "[[${1}]]", "South"), new Unit(3, "Sales", "North"));

    private static List<String> options(Page page) {
        return page.render().select("option").stream()
                .map(option ->
                        (option.parent().is("optgroup") ? option.parent().attr("label") + "/" : "") + option.val() + "="
                                + option.text() + (option.attr("selected").equals("selected") ? "*" : ""))
                .toList();
    }

    @Test
    void aMapsKeyIsTheLabel() {
        Map<String, Object> map = new LinkedHashMap<>();
        map.put("Zed", "z");
        map.put("Bare", null);
        map.put("Group", Map.of("One", 1));
        assertThat(options(page("<select in:select='s' in:options='${m}'><option value=''>Any</option></select>")
                        .with("m", map)
                        .param("s", "1")))
                .containsExactly("=Any", "z=Zed", "Bare=Bare", "Group/1=One*");
    }

    @Test
    void theKeyCanBeTheValueAsInSpring() {
        assertThat(options(page("<select in:select='s' in:options='${m}' in:option-value='key'/>")
                        .with("m", Map.of("ch", "Switzerland"))))
                .containsExactly("ch=Switzerland");
    }

    @Test
    void objectsGiveValueLabelAndGroupAndMatchAWholeItem() {
        Page page = page(
                "<select in:select='s' in:bean='b' in:options='${u}' in:option-value='id' in:option-label='name' in:option-group='site'></select>");
        assertThat(options(page.with("u", UNITS).with("b", Map.of("s", UNITS.get(2)))))
                .containsExactly("North/1=R&D", "North/3=Sales*", "South/2=[[${1}]]");
    }

    @Test
    void anArrayOfPrimitivesGivesOptionsAndNullGivesNone() {
        assertThat(options(page("<select in:select='s' in:options='${a}' in:default='2'></select>")
                        .with("a", new int[] {1, 2})))
                .containsExactly("1=1", "2=2*");
        assertThat(options(page("<select in:select='s' in:options='${nothing}'></select>")))
                .isEmpty();
    }

    @Test
    void anEnumListsItsConstantsOnlyWhenThereAreNoOptions() {
        String form = "<p in:form='o'>%s</p>";
        assertThat(options(page(form.formatted("<select in:select='grade'> </select>"))
                        .with("o", Order.filled())))
                .containsExactly("LOW=LOW", "HIGH=Very high*");
        assertThat(options(page(form.formatted("<select in:select='grades' multiple></select>"))
                        .with("o", new Order())))
                .containsExactly("LOW=LOW", "HIGH=Very high");
        assertThat(options(page(form.formatted("<select in:select='grade'><option>HIGH</option></select>"))
                        .with("o", Order.filled())))
                .containsExactly("HIGH=HIGH*");
    }

    @Test
    void writtenOptionsAreChosenHoweverTheyGetTheirValue() {
        Page page = page("""
                <select in:select="s" multiple>
                  <option value="R&amp;D">static</option>
                  <optgroup label="g"><option th:each="v : ${ {'R&D', 'x'} }" th:value="${v}">each</option></optgroup>
                  <option>  R&amp;D
                  </option>
                  <option th:text="${v}"></option>
                  <option>[[${v}]]</option>
                  <option value="y" selected>prototype</option>
                </select><datalist><option value="R&amp;D">outside</option></datalist>""");
        assertThat(page.with("v", "R&D").param("s", "R&D").render().select("option").stream()
                        .map(option -> option.hasAttr("selected")))
                .containsExactly(true, true, false, true, true, true, false, false);
    }

    @Test
    void optionsMayComeFromAFragment() {
        Page page = page("<p in:form='o'><select in:select='grades' multiple th:insert='~{parts :: option}'></select>")
                .template("parts", "<option value='LOW'>l</option>");
        assertThat(options(page.with("o", Order.filled()))).containsExactly("LOW=l*");
        assertThat(page.attributes("[type=hidden]", "name")).containsExactly("_grades");
    }
}
