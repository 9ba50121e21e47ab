package dev.leaftags.template;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.Slips;
import dev.leaftags.input.element.In;
import dev.leaftags.testing.NamedTemplates;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.dialect.AbstractProcessorDialect;
import org.thymeleaf.processor.IProcessor;
import org.thymeleaf.templatemode.TemplateMode;

class VocabularyTest {
    @Test
    void aCachedTemplatesTagsAreReadOnceHoweverMany() {
        int tags = 3_000;
        AtomicInteger readings = new AtomicInteger();
        Function<Directives<In>, Integer> reader = directives -> readings.incrementAndGet();
        Vocabulary<In> vocabulary = new Vocabulary<>(In.class, "in", Slips.FAIL);
        TemplateEngine engine = new TemplateEngine();
        String template = IntStream.range(0, tags)
                .mapToObj(i -> " ".repeat(i * i % 37) + "<input in:text='a'>" + "\n".repeat(i % 2))
                .collect(Collectors.joining());
        engine.setTemplateResolver(new NamedTemplates(Map.of("page", template), TemplateMode.HTML));
        engine.addDialect(new AbstractProcessorDialect("Counting", "in", 1) {
            @Override
            public Set<IProcessor> getProcessors(String prefix) {
                return Set.of(TagProcessor.forPrefix(
                        TemplateMode.HTML,
                        1,
                        prefix,
                        (context, tag, handler) -> vocabulary.read(context, tag).cachedPerTag(reader)));
            }
        });

        engine.process("page", new org.thymeleaf.context.Context());
        engine.process("page", new org.thymeleaf.context.Context());

        assertThat(readings).hasValue(tags);
    }
}
