package dev.leaftags.input.control;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.testing.Editing;
import dev.leaftags.testing.Order;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jsoup.nodes.Document;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An attribute that changes nothing sends a control the long way, which must end in the same page. */
class PlainTextTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "<form th:object='${bean}'><input in:field='name'#><input type='email' class='a\"b' in:field='*{name}'#/><input in:text='name' disabled#><input type in:text='name'#></form>",
                "<form in:form='bean' in:name='a b'><input in:text='name'#><label in:label='name'></label><label in:label='note'></label><input in:field='note'#><i id='a_b-name'></i></form>",
                "<form in:form='bean' in:prefer='request'><input in:field='name'#><input in:text='note'#></form>",
                "<form in:form='bean' in:constraints><input in:field='name'#></form><div in:form='bean'><p th:object='${bean.address}'><input in:field='city'#><input in:text='name'#>",
                "<form in:form='bean'><input in:field='note'#>[[${#controls.source('note')}]]<input in:text='note'#>[[${#controls.source('note')}]]<input in:field='qty'#></form>"
            })
    void itGivesWhatTheGeneralControlGives(String template) {
        Order order = Order.filled();
        order.setNote(null);
        Function<String, List<String>> pages = more -> {
            Editing<Order> page = new Editing<Order>() {}.page(template.replaceAll("#(?=/?>)", more));
            List<Document> shown = new ArrayList<>(List.of(
                    page.get(order), page.get(order, "name=x&note=y"), page.post("name=&qty=x&address.city=c")));
            page.conversions.addConverter(String.class, String.class, text -> text + "!");
            shown.add(page.get(order));
            page.binding = binder -> binder.registerCustomEditor(String.class, new java.beans.PropertyEditorSupport() {
                @Override
                public String getAsText() {
                    return "edited";
                }
            });
            shown.add(page.get(order));
            return shown.stream().map(Document::html).toList();
        };

        assertThat(pages.apply("")).isEqualTo(pages.apply(" in:error-class=''"));
    }
}
