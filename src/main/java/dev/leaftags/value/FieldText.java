package dev.leaftags.value;

import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.ConfigurablePropertyAccessor;
import org.springframework.beans.PropertyEditorRegistry;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.format.support.DefaultFormattingConversionService;

/** The conversions of one render: the application's, in the page's locale. */
public final class FieldText {
    static final FieldText DEFAULTS = new FieldText(null, Locale.ROOT);

    private final @Nullable ConversionService conversions;
    private final Locale locale;

    /** Uses the application's conversions, or Spring's defaults if it has none. */
    public FieldText(@Nullable ConversionService conversions, Locale locale) {
        this.conversions = conversions;
        this.locale = locale;
    }

    /** Returns the text of one property's values: its own, its defaults and its options. */
    public PropertyText of(Bean bean, String name, PropertyValue property) {
        return new PropertyText(this, bean.editors(), name, property);
    }

    /** Returns the text from which a bean's binder makes a key of one of its maps again. */
    public String ofKey(Bean bean, PropertyValue map, @Nullable Object key) {
        TypeDescriptor type = map.type();
        PropertyText writer = of(
                bean,
                "",
                PropertyValue.root(null, type != null && type.isMap() ? type.getMapKeyTypeDescriptor() : null));
        return key == null ? "" : writer.identify(key, writer.write(key));
    }

    /** Returns the text of values that belong to no property. */
    public PropertyText plain() {
        return of(Bean.NONE, "", PropertyValue.NOTHING);
    }

    /** Returns whether a string in a property is its own text, which is by far the commonest case. */
    static boolean isVerbatim(Bean bean, String name, PropertyValue property) {
        TypeDescriptor type = property.type();
        return type == null
                || (type.getType() == String.class
                        && type.getAnnotations().length == 0
                        && !bean.hasEditor(name, String.class));
    }

    Locale locale() {
        return locale;
    }

    ConversionService service(@Nullable PropertyEditorRegistry editors) {
        ConversionService binders =
                editors instanceof ConfigurablePropertyAccessor accessor ? accessor.getConversionService() : null;
        if (binders != null) {
            return binders;
        }
        return conversions != null ? conversions : Defaults.CONVERSIONS;
    }

    static ConversionService defaultService() {
        return Defaults.CONVERSIONS;
    }

    /** Formatters read the thread's locale, which is not the page's when a mail is rendered. */
    @Nullable
    Object inPageLocale(Supplier<@Nullable Object> conversion) {
        if (locale.equals(LocaleContextHolder.getLocale())) {
            return conversion.get();
        }
        LocaleContext before = LocaleContextHolder.getLocaleContext();
        LocaleContextHolder.setLocale(locale);
        try {
            return conversion.get();
        } finally {
            LocaleContextHolder.setLocaleContext(before);
        }
    }

    /** Built on first use, which a Spring application never reaches. */
    private static final class Defaults {
        static final ConversionService CONVERSIONS = new DefaultFormattingConversionService();
    }
}
