package dev.leaftags.input.theme;

import dev.leaftags.input.page.Messages;
import dev.leaftags.quote.Markup;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.UriUtils;

/** Writes one row of a theme with its content. */
final class RowWriter {
    /** The start of an element that a browser does not let stand inside a paragraph. */
    private static final Pattern BLOCK =
            Pattern.compile("<(p|div|ul|ol|dl|table|details|pre|h[1-6])[\\s>]", Pattern.CASE_INSENSITIVE);

    private final StringBuilder out = new StringBuilder(256);
    private final RowContent content;
    private final Markup markup;
    private final Messages words;
    private final boolean placesAria;

    /** Where the control goes. */
    private int split;

    RowWriter(RowContent content, Markup markup, Messages words, boolean placesAria) {
        this.content = content;
        this.markup = markup;
        this.words = words;
        this.placesAria = placesAria;
    }

    Frame frame() {
        return new Frame(out.substring(0, split), out.substring(split));
    }

    /** Writes the outermost element, which takes the author's attributes, and by default the ARIA attributes of a group. */
    RowWriter outermost(Part.Element root) {
        if (content.wrapper.isEmpty()) {
            out.append(root.start(content.invalid).markup());
        } else {
            Map<String, String> attributes = new LinkedHashMap<>(root.attributes());
            attributes.putAll(content.wrapper);
            String classes = (markup.attribute(root.start(content.invalid).classes()) + " "
                            + content.wrapper.getOrDefault("class", ""))
                    .strip();
            attributes.compute("class", (name, written) -> classes.isEmpty() ? null : classes);
            out.append(startTag(root.name(), attributes));
        }
        if (!placesAria) {
            content.aria.forEach((name, value) -> attribute(
                    name, content.wrapper.containsKey(name) || root.attributes().containsKey(name) ? null : value));
        }
        return rest(root, "");
    }

    static String startTag(String name, Map<String, String> attributes) {
        StringBuilder start = new StringBuilder("<").append(name);
        attributes.forEach((key, value) -> start.append(' ')
                .append(key)
                .append("=\"")
                .append(value.replace("\"", "&quot;"))
                .append('"'));
        return start.toString();
    }

    /** Writes a part, with the given markup where the enclosing slot's text goes. */
    void part(Part part, String text) {
        if (part instanceof Part.Text fixed) {
            out.append(fixed.markup());
        } else if (part instanceof Part.Element element) {
            if (element.when().holds(content.invalid, content.prefix != null || content.suffix != null)) {
                slot(element, text);
            } else if (element.surroundsControl()) {
                children(element, text);
            }
        } else if (part instanceof Part.PerMessage repeated) {
            content.errors.forEach(message -> part(repeated.item(), markup.text(message)));
        } else {
            out.append(text);
        }
    }

    private void slot(Part.Element element, String text) {
        switch (element.slot()) {
            case CONTROL, OPTION -> split = out.length();
            case LABEL -> label(element);
            case REQUIRED -> {
                if (content.required) {
                    out.append(' ');
                    element(element, "", null, "");
                }
            }
            case HELP -> filled(element, content.help);
            case PREFIX -> filled(element, content.prefix);
            case SUFFIX -> filled(element, content.suffix);
            case ERRORS -> {
                if (content.errorsId != null) {
                    element(element, "id", content.errorsId, Layout.messages(element.name(), content.errors, markup));
                }
            }
            case NONE -> element(element, "", null, text);
        }
    }

    private void filled(Part.Element element, RowContent.@Nullable Filling filling) {
        if (filling != null && filling.whole()) {
            out.append(filling.markup());
        } else if (filling != null) {
            int start = out.length();
            element(element, "id", filling.id(), filling.markup());
            if (element.name().equals("p") && BLOCK.matcher(filling.markup()).find()) {
                out.replace(out.length() - "</p>".length(), out.length(), "</div>")
                        .replace(start, start + "<p".length(), "<div");
            }
        }
    }

    private void label(Part.Element element) {
        String target = content.target;
        if (element.name().equals("a") && target != null) {
            element(element, "href", "#" + UriUtils.encodeFragment(target, StandardCharsets.UTF_8), content.label);
        } else if (element.name().equals("a")) {
            out.append(content.label);
        } else if (!content.label.isEmpty() || target != null) {
            element(element, "for", element.name().equals("label") ? target : null, content.label);
        }
    }

    private void element(Part.Element element, String attribute, @Nullable String value, String text) {
        out.append(element.start(content.invalid).markup());
        attribute(attribute, value);
        rest(element, text);
    }

    private RowWriter rest(Part.Element element, String text) {
        if (element.aria() != null) {
            element.aria().forEach(name -> attribute(name, content.aria.get(name)));
        }
        String message = element.message() == null ? null : words.word(element.message());
        boolean picture = message != null && "img".equals(element.attributes().get("role"));
        attribute("aria-label", picture ? message : null);
        if (element.children() == null) {
            out.append("/>");
            return this;
        }
        out.append('>');
        if (message != null && !picture) {
            out.append(markup.text(message));
        } else {
            children(element, text);
        }
        out.append("</").append(element.name()).append('>');
        return this;
    }

    private void attribute(String name, @Nullable String value) {
        if (value != null) {
            out.append(' ')
                    .append(name)
                    .append("=\"")
                    .append(markup.attribute(value))
                    .append('"');
        }
    }

    RowWriter children(Part.Element element, String text) {
        List<Part> children = Objects.requireNonNull(element.children());
        for (int i = 0; i < children.size(); i++) {
            part(children.get(i), text);
        }
        return this;
    }
}
