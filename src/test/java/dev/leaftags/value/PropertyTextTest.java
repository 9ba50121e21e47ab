package dev.leaftags.value;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.testing.Editing;
import dev.leaftags.testing.Order;
import java.beans.PropertyEditorSupport;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TimeZone;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.core.convert.support.GenericConversionService;
import org.springframework.format.AnnotationFormatterFactory;
import org.springframework.format.annotation.NumberFormat;

class PropertyTextTest {
    record Price(@NumberFormat BigDecimal amount) {}

    @Test
    void aFormatUsesThePagesLocaleAndLeavesTheThreadsAlone() {
        Bean bean = new Bean(new Price(null), null, null, null, null);
        PropertyText text =
                new FieldText(null, Locale.GERMANY).of(bean, "amount", bean.read("amount", FieldText.DEFAULTS));
        assertThat(text.write(new BigDecimal("1234.5"))).isEqualTo("1.234,5");
        assertThat(LocaleContextHolder.getLocaleContext()).isNull();
    }

    @Test
    void whatNoConverterKnowsIsItsNameOrItsOwnText() {
        PropertyText text = new FieldText(new GenericConversionService(), Locale.ROOT).plain();
        assertThat(List.of(text.write(Order.Grade.HIGH), text.write(new Price(null))))
                .containsExactly("HIGH", "Price[amount=null]");
    }

    @Test
    void anInstantIsShownInTheRequestsZone() {
        LocaleContextHolder.setTimeZone(TimeZone.getTimeZone("Asia/Tokyo"));
        try {
            assertThat(new FieldText(null, Locale.ROOT).plain().write(Instant.EPOCH, HtmlFormat.DATETIME_LOCAL))
                    .isEqualTo("1970-01-01T09:00");
        } finally {
            LocaleContextHolder.resetLocaleContext();
        }
    }

    @Retention(RetentionPolicy.RUNTIME)
    @interface Masked {}

    record Texts(String edited, @Masked String masked, String plain) {}

    @Test
    void evenAStringGoesThroughItsEditorAndItsAnnotation() {
        Editing<Texts> page =
                new Editing<Texts>() {}.form("<input in:text='edited'><input in:text='masked'><input in:text='plain'>");
        page.binding = binder -> binder.registerCustomEditor(String.class, "edited", new PropertyEditorSupport() {
            @Override
            public String getAsText() {
                return "edited " + getValue();
            }
        });
        page.conversions.addFormatterForFieldAnnotation(new AnnotationFormatterFactory<Masked>() {
            @Override
            public Set<Class<?>> getFieldTypes() {
                return Set.of(String.class);
            }

            @Override
            public org.springframework.format.Printer<String> getPrinter(Masked annotation, Class<?> type) {
                return (text, locale) -> "*".repeat(text.length());
            }

            @Override
            public org.springframework.format.Parser<String> getParser(Masked annotation, Class<?> type) {
                return (text, locale) -> text;
            }
        });
        assertThat(page.get(new Texts("a", "b", "c")).select("input"))
                .map(Element::val)
                .containsExactly("edited a", "*", "c");
    }
}
