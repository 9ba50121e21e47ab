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
    private final JoinedParts joined;
    private int controlAt;
    private int joinedFrom;
    private int joinedTo;

    RowWriter(RowContent content, Markup markup, Messages words, JoinedParts joined) {
        this.content = content;
        this.markup = markup;
        this.words = words;
        this.joined = joined;
    }

    Frame frame() {
        return new Frame(
                out.substring(0, controlAt),
                out.substring(controlAt),
                controlAt - joinedFrom,
                Math.max(0, joinedTo - controlAt));
    }

    /** Writes the outermost element, which takes the author's attributes, and the ARIA attributes that have no other place. */
    RowWriter outermost(Part.Element root, Map<String, String> aria) {
        if (!root.hasTags() && content.wrapper.isEmpty()) {
            return children(root, "");
        }
        start(root, content.wrapper);
        aria.forEach((name, value) -> attribute(
                name, content.wrapper.containsKey(name) || root.attributes().containsKey(name) ? null : value));
        return rest(root, "");
    }

    /** Writes a start tag without its end. The author's attributes win over the theme's, and classes add up. */
    private void start(Part.Element element, Map<String, String> authors) {
        Part.Start start = element.start(content.invalid);
        if (authors.isEmpty()) {
            out.append(start.markup());
            return;
        }
        Map<String, String> attributes = new LinkedHashMap<>(element.attributes());
        attributes.putAll(authors);
        String classes = (markup.attribute(start.classes()) + " " + authors.getOrDefault("class", "")).strip();
        attributes.compute("class", (name, written) -> classes.isEmpty() ? null : classes);
        out.append(startTag(element.name(), attributes));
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
    @SuppressWarnings("ReferenceEquality") // Two parts may be equal.
    void part(Part part, String text) {
        if (part instanceof Part.Text fixed) {
            out.append(fixed.markup());
        } else if (part instanceof Part.Element element) {
            joinedFrom = element == joined.first() ? out.length() : joinedFrom;
            if (element.when().holds(content.invalid, content.hasAffix())) {
                slot(element, text);
            } else if (element.surroundsControl()) {
                children(element, text);
            }
            joinedTo = element == joined.last() ? out.length() : joinedTo;
        } else if (part instanceof Part.PerMessage repeated) {
            content.errors.forEach(message -> part(repeated.item(), markup.text(message)));
        } else {
            out.append(text);
        }
    }

    private void slot(Part.Element element, String text) {
        switch (element.slot()) {
            case CONTROL, OPTION -> controlAt = out.length();
            case LABEL -> label(element);
            case REQUIRED -> {
                if (content.required) {
                    out.append(' ');
                    element(element, "");
                }
            }
            case HELP -> filled(element, content.help);
            case PREFIX -> filled(element, content.prefixes);
            case SUFFIX -> filled(element, content.suffixes);
            case ERRORS -> {
                if (content.errorsId != null) {
                    String messages = Layout.messages(element.name(), content.errors, markup);
                    element(element, "id", content.errorsId, RowContent.Filling.of(messages));
                }
            }
            case NONE -> element(element, text);
        }
    }

    private void filled(Part.Element element, List<RowContent.Filling> fillings) {
        for (int i = 0; i < fillings.size(); i++) {
            RowContent.Filling filling = fillings.get(i);
            int start = out.length();
            if (filling.whole()) {
                out.append(filling.markup());
                continue;
            }
            element(element, "id", filling.id(), filling);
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
            out.append(content.label.markup());
        } else if (!content.label.markup().isEmpty() || target != null) {
            element(element, "for", element.name().equals("label") ? target : null, content.label);
        }
    }

    private void element(Part.Element element, String text) {
        if (element.hasTags()) {
            start(element, Map.of());
            rest(element, text);
        } else {
            children(element, text);
        }
    }

    private void element(Part.Element element, String attribute, @Nullable String value, RowContent.Filling filling) {
        start(element, filling.attributes());
        attribute(attribute, value);
        rest(element, filling.markup());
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
        List<Part> children = Objects.requireNonNullElse(element.children(), List.of());
        for (int i = 0; i < children.size(); i++) {
            part(children.get(i), text);
        }
        return this;
    }
}
