package dev.leaftags.input.theme;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.leaftags.quote.Markup;
import dev.leaftags.testing.Page;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.springframework.core.io.ClassPathResource;
import org.springframework.validation.BindingResult;
import org.springframework.validation.MapBindingResult;

/** Holds the theme to the fixtures that GOV.UK Frontend ships: the same elements, classes, order and ARIA. */
class GovukTest {
    private static final String COMPONENTS = "META-INF/resources/webjars/govuk-frontend/5.14.0/dist/govuk/components/";

    /** The options that a row can express, by the object that they belong to. */
    private static final Map<String, Set<String>> KNOWN = Map.of(
            "",
                    Set.of(
                            "id",
                            "idPrefix",
                            "name",
                            "label",
                            "hint",
                            "errorMessage",
                            "prefix",
                            "suffix",
                            "items",
                            "fieldset",
                            "formGroup",
                            "classes",
                            "value",
                            "values",
                            "type",
                            "rows",
                            "attributes",
                            "spellcheck",
                            "inputmode",
                            "autocomplete",
                            "autocapitalize",
                            "pattern",
                            "disabled",
                            "multiple",
                            "titleText",
                            "errorList"),
            "formGroup", Set.of("classes"),
            "fieldset", Set.of("legend"),
            "items", Set.of("value", "text", "checked", "selected", "disabled", "id", "name"),
            "errorList", Set.of("text", "href"));

    record Item(String value, String text) {}

    /** Returns what a fixture needs beyond a label, a hint, an error, an affix and options; empty for nothing. */
    private static List<String> beyondARow(JsonNode options, String path, boolean boxes) {
        List<String> needs = new ArrayList<>();
        if (options.isArray()) {
            options.forEach(item -> needs.addAll(
                    item.isObject() ? beyondARow(item, path, boxes) : List.of(path + " that are no objects")));
            return needs;
        }
        options.fields().forEachRemaining(option -> {
            String name = option.getKey();
            boolean look = option.getValue().asText().matches("govuk-(radios|checkboxes)--(small|inline)");
            if (!KNOWN.getOrDefault(path, Set.of("text", "html")).contains(name)
                    || (path.isEmpty() && boxes && (name.equals("attributes") || (name.equals("classes") && !look)))) {
                needs.add(path.isEmpty() ? name : path + "." + name);
            } else if (option.getValue().isContainerNode() && !name.equals("attributes") && !name.equals("values")) {
                needs.addAll(beyondARow(option.getValue(), name, boxes));
            }
        });
        if (path.equals("errorMessage") && options.has("html")) {
            needs.add("markup in a message");
        }
        return needs;
    }

    @TestFactory
    List<DynamicTest> everyFixtureThatARowCanExpressMatches() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        Map<String, Integer> others = new TreeMap<>();
        for (String component :
                List.of("input", "textarea", "select", "radios", "checkboxes", "file-upload", "error-summary")) {
            for (JsonNode fixture : new ObjectMapper()
                    .readTree(new ClassPathResource(COMPONENTS + component + "/fixtures.json").getInputStream())
                    .get("fixtures")) {
                JsonNode options = fixture.get("options");
                boolean boxes = component.equals("radios") || component.equals("checkboxes");
                List<String> needs = beyondARow(options, "", boxes);
                if (component.equals("error-summary")
                        && options.path("errorList").isEmpty()) {
                    needs.add("a summary without errors");
                }
                if (boxes && !options.has("fieldset") && options.get("items").size() > 1) {
                    needs.add("several boxes without a fieldset");
                }
                if (needs.isEmpty()) {
                    tests.add(DynamicTest.dynamicTest(
                            component + ": " + fixture.get("name").asText(),
                            () -> assertThat(Shape.of(render(component, options)))
                                    .as(fixture.get("name").asText())
                                    .isEqualTo(Shape.of(
                                            Jsoup.parse(fixture.get("html").asText())))));
                } else {
                    others.merge(needs.get(0), 1, Integer::sum);
                }
            }
        }
        System.out.println(tests.size() + " of GOV.UK's fixtures are rows. The others first need: " + others);
        assertThat(tests).hasSizeGreaterThanOrEqualTo(100);
        return tests;
    }

    private static Document render(String component, JsonNode options) {
        BindingResult binding = new MapBindingResult(new HashMap<>(Map.of("f", "v0")), "bean");
        if (options.has("errorMessage")) {
            binding.rejectValue("f", "bad", "Wrong");
        }
        List<Item> items = new ArrayList<>();
        options.path("items")
                .forEach(item ->
                        items.add(new Item("v" + items.size(), item.path("text").asText("Text"))));
        String markup = component.equals("error-summary") ? summary(options, binding) : row(component, options);
        Document page = Page.page("<form in:form='bean' in:theme='govuk'>" + markup + "</form>")
                .with("items", items)
                .with("bean", ((MapBindingResult) binding).getTargetMap())
                .with(BindingResult.MODEL_KEY_PREFIX + "bean", binding)
                .render();
        page.select("form > input").remove();
        return Jsoup.parse(page.expectFirst("form").html());
    }

    /** The errors without a link are the form's own, which come first in the fixtures too. */
    private static String summary(JsonNode options, BindingResult binding) {
        StringBuilder markup = new StringBuilder(
                "<div in:summary class='" + options.path("classes").asText() + "'></div>");
        for (JsonNode error : options.get("errorList")) {
            String field = "f" + binding.getErrorCount();
            binding.rejectValue(error.has("href") ? field : null, "bad", "Wrong");
            markup.append("<input in:text='").append(field).append("'>");
        }
        return markup.toString();
    }

    private static String row(String component, JsonNode options) {
        String classes = options.path("classes").asText();
        String listed = " in:options='${items}' in:option-value='value' in:option-label='text'";
        String boxes = (options.has("fieldset") ? listed : " value='v'")
                + (classes.isEmpty() ? "" : " in:look='" + classes.replaceAll(".*--", "") + "'");
        String own = " in:field='f' class='" + classes + "'";
        StringBuilder markup = new StringBuilder(
                        "<div in:row class='" + options.at("/formGroup/classes").asText() + "'>")
                .append(
                        switch (component) {
                            case "textarea" -> "<textarea" + own + "></textarea>";
                            case "select" -> "<select" + own + listed + "></select>";
                            case "radios" -> "<input type='radio' in:field='f'" + boxes + ">";
                            case "checkboxes" -> "<input type='checkbox' in:field='f'" + boxes + ">";
                            case "file-upload" -> "<input type='file'" + own + ">";
                            default -> "<input" + own + ">";
                        });
        Map.of(
                        "/label",
                        "label",
                        "/fieldset/legend",
                        "label",
                        "/hint",
                        "help",
                        "/prefix",
                        "prefix",
                        "/suffix",
                        "suffix")
                .forEach((option, slot) -> {
                    JsonNode part = options.at(option);
                    if (part.isObject()) {
                        markup.append("<span in:slot='")
                                .append(slot)
                                .append("'>")
                                .append(
                                        part.has("html")
                                                ? part.get("html").asText()
                                                : Markup.HTML.text(
                                                        part.path("text").asText()))
                                .append("</span>");
                    }
                });
        return markup.append("</div>").toString();
    }
}
