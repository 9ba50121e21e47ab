package dev.leaftags.input.link;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.Slips;
import dev.leaftags.input.InputDialect;
import dev.leaftags.testing.Components;
import dev.leaftags.testing.Page;
import java.util.Locale;
import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.validation.BeanPropertyBindingResult;
import org.springframework.validation.BindingResult;
import org.thymeleaf.context.Context;
import org.thymeleaf.dialect.AbstractDialect;
import org.thymeleaf.dialect.IPostProcessorDialect;
import org.thymeleaf.engine.AbstractTemplateHandler;
import org.thymeleaf.model.IOpenElementTag;
import org.thymeleaf.postprocessor.IPostProcessor;
import org.thymeleaf.postprocessor.PostProcessor;
import org.thymeleaf.spring6.SpringTemplateEngine;
import org.thymeleaf.templatemode.TemplateMode;

/** A long form's finished markup is joined as it grows, and its references are settled all the same. */
class LongHeldFormTest {
    public record Upload(String name) {}

    /** Each filler is three events, so the joining comes at each place inside the label and around it. */
    @ParameterizedTest
    @ValueSource(ints = {1_355, 1_356, 1_357, 1_358, 1_359, 1_360, 1_361, 1_362, 1_363, 1_364, 1_365, 5_000})
    void referencesReachAcrossIt(int fillers) {
        String filler = "<i th:each='n : ${#numbers.sequence(1, %d)}'>x</i>".formatted(fillers);
        SpringTemplateEngine engine = new SpringTemplateEngine();
        engine.addDialect(new InputDialect().withSlips(Slips.FAIL));
        engine.addDialect(new Components());
        BindingResult binding = new BeanPropertyBindingResult(new Upload(""), "bean");
        binding.rejectValue("name", "bad", "is taken");
        Document page = Jsoup.parse(engine.process(
                "<form in:form='bean' method='post'><div in:summary></div>" + filler
                        + "<label in:label='name'>Your <b>own</b> name</label>" + filler
                        + "<input in:field='name' x:twice>" + filler
                        + "<p in:errors='name'></p><b id='name'></b><input type='file' name='f'></form>",
                new Context(Locale.ROOT, binding.getModel())));
        assertThat(page.select("form[enctype] > i")).hasSize(3 * fillers);
        assertThat(page.select("a[href='#name-2']").text()).isEqualTo("Your own name: is taken");
        assertThat(page.select("label").attr("for")).isEqualTo("name-2");
        assertThat(page.select("[id=name-2][aria-describedby=name-errors]")).hasSize(2);
    }

    /** Marks every label that it is handed as an element. */
    public static final class LabelMarker extends AbstractTemplateHandler {
        @Override
        public void handleOpenElement(IOpenElementTag tag) {
            super.handleOpenElement(
                    tag.hasAttribute("for")
                            ? getContext().getModelFactory().setAttribute(tag, "title", tag.getAttributeValue("for"))
                            : tag);
        }
    }

    @Test
    void anApplicationsPostProcessorSeesTheSettledElements() {
        class Marking extends AbstractDialect implements IPostProcessorDialect {
            Marking() {
                super("marking");
            }

            @Override
            public int getDialectPostProcessorPrecedence() {
                return 1;
            }

            @Override
            public Set<IPostProcessor> getPostProcessors() {
                return Set.of(new PostProcessor(TemplateMode.HTML, LabelMarker.class, 1));
            }
        }
        Page form = Page.page(
                        "<form><p th:each='n : ${#numbers.sequence(1, 200)}'><label in:label='f${n}'></label><input in:text='f${n}' th:id='|own${n}|'></p></form>")
                .dialect(new Marking());
        assertThat(form.attributes("label", "title")).hasSize(200).isEqualTo(form.attributes("input", "id"));
    }
}
