package dev.leaftags.input.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.Slips;
import dev.leaftags.input.InputDialect;
import dev.leaftags.testing.Page;
import dev.leaftags.testing.ReusedEngine;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import nz.net.ultraq.thymeleaf.layoutdialect.LayoutDialect;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.select.Elements;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.util.StringUtils;
import org.springframework.validation.BeanPropertyBindingResult;
import org.springframework.validation.BindingResult;
import org.thymeleaf.IThrottledTemplateProcessor;
import org.thymeleaf.context.WebContext;
import org.thymeleaf.spring6.SpringTemplateEngine;

/** On generated pages, each reference names exactly one element, and the right one. */
class LinksOracleTest {
    private static final ReusedEngine WITH_DIALECT =
            new ReusedEngine(new LayoutDialect(), new InputDialect().withSlips(Slips.FAIL));
    private static final ReusedEngine WITHOUT = new ReusedEngine(new LayoutDialect());

    public record Letters(String a, String b, String c, String d, List<String> rows) {}

    static String render(GeneratedLinks drawn, long seed, boolean withDialect, boolean throttled) {
        SpringTemplateEngine engine = (withDialect ? WITH_DIALECT : WITHOUT).with(drawn.templates);
        BindingResult binding =
                new BeanPropertyBindingResult(new Letters("v", "v", "v", "v", List.of("v", "v")), "bean");
        invalid(seed).forEach(field -> binding.rejectValue(field, "bad", field));
        Map<String, Object> model = new HashMap<>(binding.getModel());
        model.putAll(Map.of("yes", true, "no", false, "one", 1));
        WebContext context = Page.webContext(new MockHttpServletRequest(), Locale.ENGLISH, model);
        if (!throttled) {
            return engine.process("page", context);
        }
        StringWriter out = new StringWriter();
        IThrottledTemplateProcessor processor = engine.processThrottled("page", context);
        while (!processor.isFinished()) {
            processor.process(17, out);
        }
        return out.toString();
    }

    private static List<String> invalid(long seed) {
        Random random = new Random(seed);
        return GeneratedLinks.FIELDS.stream()
                .filter(field -> random.nextInt(3) > 0)
                .toList();
    }

    @Property(tries = 400, seed = "20", shrinking = ShrinkingMode.OFF)
    void everyReferenceNamesTheRightElement(@ForAll long seed) {
        GeneratedLinks drawn = new GeneratedLinks(seed, true);
        String html = render(drawn, seed, true, false);
        assertThat(render(drawn, seed, true, true)).isEqualTo(html);
        Document page = Jsoup.parse(html);
        assertThat(page.select("[id]").eachAttr("id")).as(html).doesNotHaveDuplicates();
        assertThat(page.select(".own")).hasSize(2);
        for (Element form : page.select(".own")) {
            GeneratedLinks.FIELDS.forEach(
                    field -> check(form, field, invalid(seed).contains(field)));
        }
    }

    private static void check(Element form, String field, boolean invalid) {
        Element control = form.getElementsByAttributeValue("name", field).first();
        Element row = control == null ? null : control.closest(".field");
        Elements parts = row != null ? row.children() : form.getElementsByAttributeValue("data-field", field);
        Element label = parts.select("label").first();
        String id = control == null ? "" : control.id();
        if (label != null) {
            assertThat(label.attr("for")).as("for of %s in %s", field, form).isEqualTo(id);
        }
        if (control != null) {
            assertThat(control.attr("aria-describedby"))
                    .as("description of %s in %s", field, form)
                    .isEqualTo(String.join(" ", parts.select("p").eachAttr("id")));
        }
        // A summary in a wrapper may also link to a control outside it.
        if (invalid && !form.select(".summary").isEmpty() && (control != null || form.is("form"))) {
            Element line = form.select(".summary li").stream()
                    .filter(item -> item.text().endsWith(": " + field))
                    .findFirst()
                    .orElseThrow();
            assertThat(line.select("a").attr("href"))
                    .as("link to %s in %s", field, form)
                    .isEqualTo(control == null ? "" : "#" + id);
            String words = StringUtils.capitalize(field.replaceAll("\\[.*", ""));
            assertThat(line.text())
                    .as("label of %s in %s", field, form)
                    .isEqualTo((label != null && control != null ? label.text() : words) + ": " + field);
        }
    }

    @Property(tries = 150, seed = "21", shrinking = ShrinkingMode.OFF)
    void aPageWithoutOurAttributesIsTheSameAsWithoutTheDialect(@ForAll long seed) {
        GeneratedLinks drawn = new GeneratedLinks(seed, false);
        assertThat(render(drawn, seed, true, false)).isEqualTo(render(drawn, seed, false, false));
    }
}
