package dev.leaftags.input;

import static dev.leaftags.testing.Page.page;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MistakesTest {

    @Test
    void aMistakeNamesTemplateLineAttributeAndCure() {
        assertThat(page("<p>\n<input in:txet='q'>").failure())
                .isEqualTo(
                        "in:txet on <input>: there is no such attribute; did you mean in:text? (template: \"page\" - line 2, col 8)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <input data-in-defualt='x' in:text='q'>                     | did you mean in:default?
            <div in:text='q'></div>                                     | it belongs on <input>
            <input in:default='x'>                                      | put it beside one of in:text
            <input in:hidden='q' in:options='${m}'>                     | put it beside one of in:select
            <input in:text=''>                                          | it needs a field name
            <input in:text='a[${i]'>                                    | is not closed
            <input in:text='q' in:hidden='q'>                           | cannot share an element with in:text
            <input in:text='q' data-in-text='q'>                        | stands twice
            <input in:text='q' in:prefer='session'>                     | use one of bean, request
            <input in:text='q' type='checkbox'>                         | use in:checkbox
            <input in:radio='q'>                                        | add value or th:value
            <input in:text='q' th:value='1'>                            | in:default
            <input th:each='i : ${m}' in:checkbox='q' th:checked='false'> | in:default
            <textarea in:textarea='q' th:text='1'></textarea>           | in:default
            <select in:select='q'><option th:selected='true'></select>  | the select decides
            <select in:select='q' in:options='a,b'></select>            | gives a map, a collection or an array
            <select in:select='q' in:option-value='id'></select>        | it needs in:options
            <select in:select='q' in:options='${m}' in:option-value='id'></select> | use key or value
            <select in:select='q' in:options='${ {1} }' in:option-label='id'></select> | Integer has no property "id"
            <form in:form in:name=''></form>                            | give the form a name
            <input in:text='q' in:attributes='x'>                       | gives a map
            <input in:text='q' in:attributes='${m}'>                    | is no attribute name
            <input in:text='q' in:attributes-text='VALUE=1'>            | which the control decides
            <input in:text='q' in:attributes-text='data-th-text=1'>     | a dialect would process
            <input in:text='q' in:attributes-text='jndi:name=1'>        | a dialect would process
            <input in:text='q' in:attributes-text='a="1'>               | a closing "
            <input in:text='q' in:attributes-text='a${t}=1'>            | name, written out
            <input in:text='q' in:attributes-text='${t}'>               | cannot set the handler onclick
            <input in:text='q' in:attributes-text='onclick="f(${t})"'>  | cannot set the handler onclick
            <input in:text='q' in:attributes-text='${param.x}'>         | cannot evaluate
            """)
    void eachMistakeNamesItsCure(String template, String cure) {
        assertThat(page(template)
                        .with("m", Map.of("a b", "1"))
                        .with("t", "onclick=x")
                        .failure())
                .contains(cure, "template: \"page\" - line 1");
    }
}
