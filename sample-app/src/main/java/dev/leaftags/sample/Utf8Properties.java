package dev.leaftags.sample;

import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.springframework.boot.EnvironmentPostProcessor;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.env.OriginTrackedMapPropertySource;
import org.springframework.boot.origin.OriginTrackedValue;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.PropertySource;

/** Reads {@code application.properties} as editors write it. Boot takes its bytes for ISO 8859-1. */
final class Utf8Properties implements EnvironmentPostProcessor {
    @Override
    public void postProcessEnvironment(ConfigurableEnvironment environment, SpringApplication application) {
        for (PropertySource<?> source : environment.getPropertySources()) {
            if (source instanceof OriginTrackedMapPropertySource file
                    && file.getName().contains(".properties")) {
                Map<String, Object> decoded = new LinkedHashMap<>();
                file.getSource()
                        .forEach((name, value) -> decoded.put(
                                decode(name).replace("\uFEFF", ""),
                                Objects.requireNonNull(
                                        OriginTrackedValue.of(decode(value.toString()), file.getOrigin(name)))));
                environment
                        .getPropertySources()
                        .replace(file.getName(), new OriginTrackedMapPropertySource(file.getName(), decoded, true));
            }
        }
    }

    /** A text that is no UTF-8 was meant as it is. */
    private static String decode(String text) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(StandardCharsets.ISO_8859_1.newEncoder().encode(CharBuffer.wrap(text)))
                    .toString();
        } catch (CharacterCodingException other) {
            return text;
        }
    }
}
