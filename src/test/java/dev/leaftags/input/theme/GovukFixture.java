package dev.leaftags.input.theme;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.leaftags.quote.Markup;
import dev.leaftags.testing.Page;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.springframework.core.io.ClassPathResource;
import org.springframework.validation.BindingResult;
import org.springframework.validation.MapBindingResult;

/** One of the fixtures that GOV.UK Frontend ships, written with rows as an author would write it. */
record GovukFixture(String component, String name, JsonNode options, String html) {
    private static final String COMPONENTS = "META-INF/resources/webjars/govuk-frontend/5.14.0/dist/govuk/components/";
    private static final Pattern LOOK = Pattern.compile("govuk-(?:radios|checkboxes)--(small|inline)");

    static List<GovukFixture> of(String component) throws IOException {
        List<GovukFixture> all = new ArrayList<>();
        new ObjectMapper()
                .readTree(new ClassPathResource(COMPONENTS + component + "/fixtures.json").getInputStream())
                .get("fixtures")
                .forEach(fixture -> all.add(new GovukFixture(
                        component,
                        fixture.get("name").asText(),
                        fixture.get("options"),
                        fixture.get("html").asText())));
        return all;
    }

    /** Returns what the fixture needs that the theme's rows do not have; null for nothing. */
    String lack() {
        if (component.equals("error-summary")) {
            return lackOfSummary();
        }
        if (!text("/fieldset/classes").isEmpty() || options.has("inputWrapper")) {
            return "classes on an inner element of the row";
        }
        return hasBoxes() || component.equals("date-input") ? lackOfList() : null;
    }

    private String lackOfSummary() {
        if (options.has("titleHtml")
                || !options.path("errorList").findValues("html").isEmpty()) {
            return "markup in the summary's title or lines";
        }
        if (options.has("descriptionText") || options.has("descriptionHtml")) {
            return "a description in the summary";
        }
        return options.path("errorList").isEmpty() ? "a summary without errors" : null;
    }

    private String lackOfList() {
        if (!options.has("fieldset") && (!hasBoxes() || items().size() > 1)) {
            return "several controls without a fieldset";
        }
        if (!options.has("fieldset") && options.has("hint") && items().get(0).has("hint")) {
            return "two hints on a single box";
        }
        return !hasBoxes() && options.has("errorMessage") && !html.contains("govuk-input--error")
                ? "an error that marks no part"
                : null;
    }

    Document render() {
        MapBindingResult binding = new MapBindingResult(new HashMap<>(), "bean");
        String markup = component.equals("error-summary") ? summary(binding) : row(binding);
        Document page = Page.page("<form in:form='bean' in:theme='govuk'>" + markup + "</form>")
                .with("bean", binding.getTargetMap())
                .with(BindingResult.MODEL_KEY_PREFIX + "bean", binding)
                .render();
        page.select("form > input").remove();
        return Jsoup.parse(page.expectFirst("form").html());
    }

    /** The errors without a link are the form's own, which come first in the fixtures too. */
    private String summary(BindingResult binding) {
        StringBuilder markup = new StringBuilder("<div in:summary" + attribute("class", text("/classes")) + "></div>");
        for (JsonNode error : options.get("errorList")) {
            String field = "f" + binding.getErrorCount();
            binding.rejectValue(error.has("href") ? field : null, "bad", "Wrong");
            markup.append("<input in:text='").append(field).append("'>");
        }
        return markup.toString();
    }

    private String row(MapBindingResult binding) {
        Stream.of("f", "p0", "p1", "p2").forEach(field -> values(binding).put(field, "chosen"));
        if (options.has("errorMessage") && !component.equals("date-input")) {
            binding.rejectValue("f", "bad", "Wrong");
        }
        JsonNode label = options.has("fieldset") ? options.at("/fieldset/legend") : options.path("label");
        boolean counts = component.equals("character-count");
        String looks = (label.path("isPageHeading").asBoolean() ? "heading " : "")
                + (component.equals("date-input") ? "date " : "")
                + LOOK.matcher(text("/classes"))
                        .results()
                        .map(look -> look.group(1))
                        .collect(Collectors.joining(" "));
        return "<div in:row"
                + attribute("in:look", looks)
                + attribute("class", text("/formGroup/classes") + (counts ? " govuk-character-count" : ""))
                + attribute("data-module", counts ? "govuk-character-count" : "")
                + attribute("aria-describedby", text("/describedBy") + text("/fieldset/describedBy"))
                + ">"
                + slot("label", label)
                + slot("help", options.path("hint"))
                + slot("prefix", options.path("prefix"))
                + slot("suffix", options.path("suffix"))
                + controls(binding)
                + "</div>";
    }

    @SuppressWarnings("unchecked")
    private static Map<String, Object> values(MapBindingResult binding) {
        return (Map<String, Object>) binding.getTargetMap();
    }

    private String controls(BindingResult binding) {
        String own = " in:field='f'" + attribute("class", text("/classes"));
        return switch (component) {
            case "textarea" -> "<textarea" + own + "></textarea>";
            case "character-count" ->
                "<textarea in:field='f' aria-describedby='info' class='govuk-js-character-count "
                        + text("/classes")
                        + "'></textarea><div id='info' class='govuk-hint govuk-character-count__message "
                        + text("/countMessage/classes") + "'>Up to ten</div>";
            case "select" ->
                "<select" + own + ">" + "<option value='chosen'>Text</option>".repeat(items().size()) + "</select>";
            case "radios", "checkboxes" -> boxes();
            case "date-input" -> dateParts(binding);
            case "file-upload" ->
                (options.has("javascript")
                                ? "<div class='govuk-drop-zone' data-module='govuk-file-upload'>%s</div>"
                                : "%s")
                        .formatted("<input type='file'" + own + ">");
            default -> "<input" + own + ">";
        };
    }

    private String boxes() {
        StringBuilder markup = new StringBuilder();
        String block = "govuk-" + component;
        for (JsonNode item : items()) {
            if (item.has("divider")) {
                markup.append("<div class='" + block + "__divider'>or</div>");
                continue;
            }
            boolean checked = isChecked(item);
            String box = "<input in:field='f' type='" + (component.equals("radios") ? "radio" : "checkbox")
                    + "' value='" + (checked ? "chosen" : "other") + "'>";
            String parts = slot("label", item, item.path("label")) + slot("help", item.path("hint"));
            markup.append(options.has("fieldset") ? "<div in:row>" + box + parts + "</div>" : box + parts);
            if (!item.at("/conditional/html").asText().matches("|false")) {
                markup.append("<div class='" + block + "__conditional "
                                + (checked ? "" : block + "__conditional--hidden") + "'>")
                        .append(item.at("/conditional/html").asText())
                        .append("</div>");
            }
        }
        return markup.toString();
    }

    private boolean isChecked(JsonNode item) {
        List<JsonNode> chosen = new ArrayList<>(List.of(options.path("value")));
        options.path("values").forEach(chosen::add);
        return item.path("checked").asBoolean(chosen.contains(item.get("value")));
    }

    /** A fixture marks a part by its class, and a row does so by an error on that part. */
    private String dateParts(BindingResult binding) {
        List<String> classes = items().isEmpty()
                ? List.of("govuk-input--width-2", "govuk-input--width-2", "govuk-input--width-4")
                : items().stream().map(item -> item.path("classes").asText()).toList();
        StringBuilder markup = new StringBuilder();
        for (int i = 0; i < classes.size(); i++) {
            if (classes.get(i).contains("govuk-input--error")) {
                binding.rejectValue("p" + i, "bad", "Wrong");
            }
            markup.append("<input in:field='p" + i + "' in:row='Part'")
                    .append(attribute("class", classes.get(i).replace("govuk-input--error", "")))
                    .append('>');
        }

        return markup.toString();
    }

    private boolean hasBoxes() {
        return component.equals("radios") || component.equals("checkboxes");
    }

    private List<JsonNode> items() {
        return StreamSupport.stream(options.path("items").spliterator(), false)
                .filter(JsonNode::isObject)
                .toList();
    }

    private String text(String pointer) {
        return options.at(pointer).asText();
    }

    private static String slot(String name, JsonNode part) {
        return slot(name, part, part);
    }

    private static String slot(String name, JsonNode content, JsonNode element) {
        if (!content.isObject()) {
            return "";
        }
        String body = content.has("html")
                ? content.get("html").asText()
                : Markup.HTML.text(content.path("text").asText());
        return "<span in:slot='" + name + "'"
                + attribute("class", element.path("classes").asText()) + ">" + body + "</span>";
    }

    private static String attribute(String name, String value) {
        return value.isBlank() ? "" : " " + name + "='" + value.strip() + "'";
    }
}
