package dev.leaftags.input.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.testing.Editing;
import dev.leaftags.testing.Submitted;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.SimpleTypeConverter;
import org.springframework.test.util.ReflectionTestUtils;
import org.springframework.util.ClassUtils;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;

/** For each type that Spring reads, in each spelling that binds, an untouched form saves what the binder had stored. */
class SpellingsOracleTest {
    static Stream<Arguments> spellings() {
        return SpeltType.all().stream()
                .flatMap(type -> type.spellings().stream()
                        .map(text -> Arguments.of(type.type().getSimpleName(), text, type)));
    }

    @ParameterizedTest(name = "[{index}] {0} {1}")
    @MethodSource("spellings")
    void anUntouchedFormChangesNothing(String name, String spelling, SpeltType type) {
        String options = " th:each='o : ${options}' th:value='${o}'";
        String choices = "<select in:field='value'><option" + options
                + "></option></select><input type='checkbox' in:field='items'" + options + ">";
        List<String> forms = List.of(
                "<input in:field='value'><input in:each='items' in:field>",
                "<input in:text='value' type='%1$s'><input in:field='items[0]' type='%1$s'>"
                        .formatted(type.inputType()),
                choices,
                "<input type='radio' in:field='value'" + options
                        + "><select in:field='items' multiple in:options='${options}'></select>");
        // A pattern equals only itself, so it is no key.
        boolean isKey = type.type() != Pattern.class;
        for (int i = 0; i < forms.size(); i++) {
            Editing<Object> page = new Editing<>() {};
            page.engine = GeneratedForm.ENGINE;
            page.locale = i % 2 == 0 ? Locale.US : Locale.GERMANY;
            page.model.putAll(Map.of("options", List.of(type.other(), spelling), "key", spelling));
            page.form(forms.get(i)
                    + (!isKey
                            ? ""
                            : i % 2 == 0 ? "<input in:field='keys[${key}]'>" : "<input in:each='keys' in:field>"));
            SpeltType.Places<?> stored = bind(
                    page,
                    type,
                    new LinkedMultiValueMap<>(Map.of(
                            "value",
                            List.of(spelling),
                            "items[0]",
                            List.of(spelling),
                            isKey ? "keys[" + spelling + "]" : "none",
                            List.of("v"))));
            page.loaded = null;
            MultiValueMap<String, String> sent = Submitted.of(page.get(stored));
            assertThat(bind(page, type, sent).state())
                    .as("%s sent %s", forms.get(i), sent)
                    .isEqualTo(stored.state());
        }
    }

    private static SpeltType.Places<?> bind(Editing<Object> page, SpeltType type, MultiValueMap<String, String> data) {
        SpeltType.Places<?> bean = type.newBean();
        page.loaded = bean;
        page.post(data);
        assertThat(page.result.getAllErrors()).as("errors of %s", data).isEmpty();
        return bean;
    }

    @Test
    void everySimpleTypeThatSpringHasAnEditorForIsDrawn() {
        SimpleTypeConverter editors = new SimpleTypeConverter();
        editors.getDefaultEditor(Locale.class);
        List<Class<?>> drawn =
                SpeltType.all().stream().<Class<?>>map(SpeltType::type).toList();
        assertThat(((Map<?, ?>) ReflectionTestUtils.getField(editors, "defaultEditors")).keySet())
                .<Class<?>>map(type -> ClassUtils.resolvePrimitiveIfNecessary((Class<?>) type))
                .filteredOn(BeanUtils::isSimpleValueType)
                .isNotEmpty()
                .isSubsetOf(drawn);
    }
}
