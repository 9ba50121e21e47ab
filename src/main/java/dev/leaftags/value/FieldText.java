package dev.leaftags.value;

import java.beans.PropertyEditor;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.beans.ConfigurablePropertyAccessor;
import org.springframework.beans.PropertyEditorRegistry;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.format.support.DefaultFormattingConversionService;

/** Turns objects into the text that Spring's binder would turn back into them. */
public final class FieldText {
    private static final TypeDescriptor STRING = TypeDescriptor.valueOf(String.class);

    private static final Set<String> WARNED = ConcurrentHashMap.newKeySet();

    private final @Nullable ConversionService conversions;
    private final Locale locale;

    /** Uses the application's conversions, or Spring's defaults if it has none. */
    public FieldText(@Nullable ConversionService conversions, Locale locale) {
        this.conversions = conversions;
        this.locale = locale;
    }

    /** Returns the writer for values of one property: its own value, its defaults and its options. */
    public Function<Object, String> writer(Bean bean, String name, PropertyValue property, HtmlFormat format) {
        return new PropertyWriter(bean.editors(), name, property.itemType(), format);
    }

    /** Returns whether a string in a property is its own text, which is by far the commonest case. */
    static boolean isVerbatim(Bean bean, String name, PropertyValue property) {
        TypeDescriptor type = property.type();
        return type == null
                || (type.getType() == String.class
                        && type.getAnnotations().length == 0
                        && !bean.hasEditor(name, String.class));
    }

    /** Returns the writer for values that belong to no property. */
    public Function<Object, String> writer() {
        return new PropertyWriter(null, "", null, HtmlFormat.NONE);
    }

    private final class PropertyWriter implements Function<Object, String> {
        private final @Nullable PropertyEditorRegistry editors;
        private final String name;
        private final @Nullable TypeDescriptor declared;
        private final HtmlFormat format;
        private Class<?> lastClass = Void.class;
        private Function<Object, String> lastWriter = String::valueOf;

        PropertyWriter(
                @Nullable PropertyEditorRegistry editors,
                String name,
                @Nullable TypeDescriptor declared,
                HtmlFormat format) {
            this.editors = editors;
            this.name = name;
            this.declared = declared;
            this.format = format;
        }

        @Override
        public String apply(Object value) {
            String html = format.write(value);
            if (html != null) {
                warnOfRivalFormat();
                return html;
            }
            // A long list of options is nearly always of one class.
            if (value.getClass() != lastClass) {
                lastClass = value.getClass();
                lastWriter = writerFor(value);
            }
            return lastWriter.apply(value);
        }

        /** The binder would read HTML's text by the annotation: in German, 1234.50 as 123450. */
        private void warnOfRivalFormat() {
            DateTimeFormat dates = declared == null ? null : declared.getAnnotation(DateTimeFormat.class);
            boolean rival = (declared != null
                            && declared.hasAnnotation(org.springframework.format.annotation.NumberFormat.class))
                    || (dates != null
                            && dates.iso() == DateTimeFormat.ISO.NONE
                            && dates.fallbackPatterns().length == 0
                            && !dates.pattern().matches("[yu]{4}-MM.*|HH:mm.*"));
            if (rival && WARNED.add(String.valueOf(declared))) {
                LoggerFactory.getLogger(FieldText.class)
                        .warn(
                                "The field {} is shown in HTML's {} format, which its format annotation may misread; remove the annotation, or use type=\"text\"",
                                name,
                                format);
            }
        }

        private Function<Object, String> writerFor(Object sample) {
            TypeDescriptor own = declared != null && declared.getObjectType().isInstance(sample) ? declared : null;
            PropertyEditor editor =
                    editors == null || own == null ? null : editors.findCustomEditor(own.getType(), name);
            if (editor != null) {
                return value -> {
                    editor.setValue(value);
                    String edited = editor.getAsText();
                    return edited != null ? edited : converterFor(value, own).apply(value);
                };
            }
            return converterFor(sample, own);
        }

        private Function<Object, String> converterFor(Object sample, @Nullable TypeDescriptor own) {
            if (sample instanceof String && (own == null || own.getAnnotations().length == 0)) {
                return String::valueOf;
            }
            TypeDescriptor type = own != null && own.getObjectType() == sample.getClass()
                    ? own
                    : own != null ? own.narrow(sample) : TypeDescriptor.valueOf(sample.getClass());
            ConversionService service = service();
            if (!service.canConvert(type, STRING)) {
                return value -> value instanceof Enum<?> constant ? constant.name() : value.toString();
            }
            // Formatters read the thread's locale, which is not the page's when a mail is rendered.
            if (locale.equals(LocaleContextHolder.getLocale())) {
                return value -> Objects.toString(service.convert(value, type, STRING), "");
            }
            return value -> convertInPageLocale(service, value, type);
        }

        private ConversionService service() {
            ConversionService binders =
                    editors instanceof ConfigurablePropertyAccessor accessor ? accessor.getConversionService() : null;
            if (binders != null) {
                return binders;
            }
            return conversions != null ? conversions : Defaults.CONVERSIONS;
        }
    }

    private String convertInPageLocale(ConversionService service, Object value, TypeDescriptor type) {
        LocaleContext before = LocaleContextHolder.getLocaleContext();
        LocaleContextHolder.setLocale(locale);
        try {
            return Objects.toString(service.convert(value, type, STRING), "");
        } finally {
            LocaleContextHolder.setLocaleContext(before);
        }
    }

    /** Built on first use, which a Spring application never reaches. */
    private static final class Defaults {
        static final ConversionService CONVERSIONS = new DefaultFormattingConversionService();
    }
}
