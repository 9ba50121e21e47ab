package dev.leaftags.input.page;

import dev.leaftags.support.BoundedCache;
import dev.leaftags.value.HtmlValues;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAccessor;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Properties;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.TypeMismatchException;
import org.springframework.core.convert.ConversionFailedException;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.EncodedResource;
import org.springframework.core.io.support.PropertiesLoaderUtils;
import org.springframework.util.ClassUtils;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;

/** The library's own words, for an application that has no message of the same code. */
final class OwnWords {
    private static final Function<String, Properties> BY_LANGUAGE = BoundedCache.of(OwnWords::load);

    private OwnWords() {}

    /** Returns a word in a locale's language, else in English; null if the code is none of ours. */
    static @Nullable String find(String code, Locale locale) {
        return BY_LANGUAGE.apply(locale.getLanguage()).getProperty(code);
    }

    /** A {@code ResourceBundle} would fall back on the server's language before English. */
    private static Properties load(String language) {
        Resource file = new ClassPathResource("words_" + language + ".properties", OwnWords.class);
        try {
            return PropertiesLoaderUtils.loadProperties(new EncodedResource(
                    language.matches("[a-z]+") && file.exists()
                            ? file
                            : new ClassPathResource("words.properties", OwnWords.class),
                    StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the code of the words for a failed conversion, by the type that was wanted. */
    static String codeOfMismatch(ObjectError error) {
        Class<?> type = ClassUtils.resolvePrimitiveIfNecessary(wantedType(error));
        String kind;
        if (Number.class.isAssignableFrom(type)) {
            boolean tooLarge = error instanceof FieldError field
                    && String.valueOf(field.getRejectedValue()).matches("[+-]?\\d+");
            kind = tooLarge ? "other" : HtmlValues.isWholeNumber(type) ? "whole-number" : "number";
        } else if (type.isEnum() || type == Boolean.class) {
            kind = "choice";
        } else if (List.of(LocalTime.class, OffsetTime.class, java.sql.Time.class)
                .contains(type)) {
            kind = "time";
        } else if (List.of(
                        LocalDateTime.class,
                        OffsetDateTime.class,
                        ZonedDateTime.class,
                        Instant.class,
                        java.sql.Timestamp.class)
                .contains(type)) {
            kind = "date-time";
        } else {
            kind = Stream.of(Date.class, Calendar.class, TemporalAccessor.class)
                            .anyMatch(when -> when.isAssignableFrom(type))
                    ? "date"
                    : "other";
        }
        return "leaftags.type." + kind;
    }

    /** The innermost failure knows the type of a list's item. After a session store, only the codes are left. */
    private static Class<?> wantedType(ObjectError error) {
        Class<?> type = null;
        for (Throwable cause = error.contains(Throwable.class) ? error.unwrap(Throwable.class) : null;
                cause != null;
                cause = cause.getCause()) {
            if (cause instanceof ConversionFailedException failed) {
                type = failed.getTargetType().getType();
            } else if (cause instanceof TypeMismatchException mismatch && type == null) {
                type = mismatch.getRequiredType();
            }
        }
        return type != null ? type : typeInCodes(Objects.requireNonNullElse(error.getCodes(), new String[0]));
    }

    /** The last code but one is such as {@code typeMismatch.java.lang.Integer}. */
    private static Class<?> typeInCodes(String[] codes) {
        String name = codes.length < 2 ? "" : codes[codes.length - 2].replaceFirst(".*?typeMismatch\\.", "");
        return name.matches("java\\.[\\w.]+|[a-z]+") && ClassUtils.isPresent(name, null)
                ? ClassUtils.resolveClassName(name, null)
                : Object.class;
    }
}
