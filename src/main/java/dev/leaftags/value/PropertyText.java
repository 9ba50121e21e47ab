package dev.leaftags.value;

import java.beans.PropertyEditor;
import java.beans.PropertyEditorSupport;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.PropertyEditorRegistry;
import org.springframework.beans.SimpleTypeConverter;
import org.springframework.core.KotlinDetector;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.core.convert.support.DefaultConversionService;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Turns one property's values into text and back, by the editors and conversions that Spring's binder uses. */
public final class PropertyText {
    private static final TypeDescriptor STRING = TypeDescriptor.valueOf(String.class);

    private final FieldText context;
    private final @Nullable PropertyEditorRegistry editors;
    private final String name;
    private final PropertyValue property;
    private final @Nullable TypeDescriptor declared;

    private Class<?> lastClass = Void.class;
    private Function<Object, String> lastWriter = String::valueOf;
    private @Nullable SimpleTypeConverter converter;
    private @Nullable Boolean readsIds;

    PropertyText(FieldText context, @Nullable PropertyEditorRegistry editors, String name, PropertyValue property) {
        this.context = context;
        this.editors = editors;
        this.name = name;
        this.property = property;
        this.declared = property.itemType();
    }

    /** Returns a value's text, in HTML's format if that applies to it. */
    public String write(Object value, HtmlFormat format) {
        String html = format == HtmlFormat.NONE ? null : HtmlValues.write(unboxed(value), format, this);
        return html != null ? html : write(value);
    }

    public String write(Object value) {
        // A long list of options is nearly always of one class.
        if (value.getClass() != lastClass) {
            lastClass = value.getClass();
            lastWriter = writerFor(value);
        }
        return lastWriter.apply(value);
    }

    private Function<Object, String> writerFor(Object sample) {
        TypeDescriptor own = declared != null && declared.getObjectType().isInstance(sample) ? declared : null;
        PropertyEditor editor = own == null ? null : editor();
        if (editor == null) {
            Function<Object, String> usual = converterFor(sample, own);
            return own != null && JdkValues.mayNotBindBack(sample) && !hasFormat()
                    ? value -> JdkValues.bindingText(value, usual.apply(value), this)
                    : usual;
        }
        return value -> {
            editor.setValue(value);
            String edited = editor.getAsText();
            return edited != null ? edited : converterFor(value, own).apply(value);
        };
    }

    private Function<Object, String> converterFor(Object sample, @Nullable TypeDescriptor own) {
        if (sample instanceof String && (own == null || own.getAnnotations().length == 0)) {
            return String::valueOf;
        }
        TypeDescriptor type = own == null
                ? TypeDescriptor.valueOf(sample.getClass())
                : own.getObjectType() == sample.getClass() ? own : own.narrow(sample);
        ConversionService service = context.service(editors);
        if (KotlinDetector.isInlineClass(sample.getClass()) && !hasOwnConverter(type)) {
            return value -> context.plain().write(unboxed(value));
        }
        if (!service.canConvert(type, STRING)) {
            return value -> value instanceof Enum<?> constant ? constant.name() : value.toString();
        }
        return value -> Objects.toString(context.inPageLocale(() -> service.convert(value, type, STRING)), "");
    }

    /** Returns what a Kotlin value class holds, and any other value as it is. */
    public static Object unboxed(Object value) {
        Method unbox = KotlinDetector.isInlineClass(value.getClass())
                ? ReflectionUtils.findMethod(value.getClass(), "unbox-impl")
                : null;
        return unbox != null && unbox.trySetAccessible()
                ? Objects.requireNonNullElse(ReflectionUtils.invokeMethod(unbox, value), "")
                : value;
    }

    /** Returns the text to submit for a value. An entity whose text only describes it gives its id, if that binds. */
    public String identify(Object value, String text) {
        Object id = Entities.isDescription(text, value) ? Entities.idOf(value) : null;
        if (id == null) {
            return text;
        }
        String key = context.plain().write(id);
        if (readsIds == null) {
            readsIds = Entities.isSame(value, read(key, value.getClass()));
        }
        return readsIds ? key : text;
    }

    /** Returns whether a value's text is one that the application made for reading it back. */
    public boolean hasTextForm(Object value, String text) {
        PropertyEditor editor = editor();
        if (editor != null) {
            return ClassUtils.getMethod(editor.getClass(), "getAsText").getDeclaringClass()
                    != PropertyEditorSupport.class;
        }
        if (value instanceof Enum<?> constant) {
            // An application may read its own codes, and leave the writing to name().
            return !text.equals(constant.name());
        }
        return BeanUtils.isSimpleValueType(value.getClass())
                || hasOwnConverter(TypeDescriptor.valueOf(value.getClass()))
                || !text.equals(value.toString());
    }

    /** By default, Spring takes {@code toString()} for whatever has a constructor from text. */
    private boolean hasOwnConverter(TypeDescriptor type) {
        return context.service(editors).canConvert(type, STRING)
                && !DefaultConversionService.getSharedInstance().canConvert(type, STRING);
    }

    /**
     * Returns what the binder would make of a text, or null if it would refuse it.
     *
     * @param fallback the class to read, where the property declares none
     */
    public @Nullable Object read(String text, Class<?> fallback) {
        TypeDescriptor type = declared != null && declared.getType() != Object.class
                ? declared
                : TypeDescriptor.valueOf(DataTypes.userClass(fallback));
        try {
            return context.inPageLocale(() -> convert(text, type));
        } catch (RuntimeException refused) {
            // A converter says "no such thing" by whichever exception it likes.
            return null;
        }
    }

    private @Nullable Object convert(String text, TypeDescriptor type) {
        TypeDescriptor whole = property.type();
        PropertyEditor editor = editor();
        if (editor == null && editors != null && whole != null) {
            editor = editors.findCustomEditor(whole.getType(), name);
        }
        if (editor != null) {
            editor.setAsText(text);
            return Items.of(editor.getValue()).stream().findFirst().orElse(null);
        }
        if (converter == null) {
            converter = new SimpleTypeConverter();
            converter.setConversionService(context.service(editors));
        }
        return converter.convertIfNecessary(text, type.getType(), type);
    }

    private @Nullable PropertyEditor editor() {
        return editors == null || declared == null ? null : editors.findCustomEditor(declared.getType(), name);
    }

    /** Returns whether the binder takes one text with a comma for several values of this collection. */
    public boolean splitsAtCommas() {
        TypeDescriptor whole = property.type();
        PropertyEditor editor =
                editors == null || whole == null ? null : editors.findCustomEditor(whole.getType(), name);
        if (editor != null) {
            try {
                editor.setAsText("1,2");
                return Items.of(editor.getValue()).size() > 1;
            } catch (RuntimeException noItems) {
                return false;
            }
        }
        ConversionService service = context.service(editors);
        TypeDescriptor texts = whole != null && whole.isArray()
                ? TypeDescriptor.array(STRING)
                : TypeDescriptor.collection(List.class, STRING);
        return texts != null
                && service.canConvert(STRING, texts)
                && Items.of(service.convert("1,2", STRING, texts)).size() > 1;
    }

    /** Returns whether a text is the one that Spring writes for a value where the application sets no format. */
    boolean isDefaultText(Object value, String text) {
        ConversionService defaults = FieldText.defaultService();
        return text.equals(
                defaults.canConvert(value.getClass(), String.class)
                        ? context.inPageLocale(() -> defaults.convert(value, String.class))
                        : value.toString());
    }

    /** Returns whether an annotation or an editor gives the property a format of its own. */
    boolean hasFormat() {
        return declared != null
                && (declared.hasAnnotation(DateTimeFormat.class)
                        || declared.hasAnnotation(org.springframework.format.annotation.NumberFormat.class)
                        || editor() != null);
    }

    Class<?> declaredClass() {
        return declared == null ? Object.class : declared.getObjectType();
    }

    boolean isBound() {
        return editors != null;
    }

    Locale locale() {
        return context.locale();
    }
}
