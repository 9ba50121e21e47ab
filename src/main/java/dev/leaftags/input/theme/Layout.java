package dev.leaftags.input.theme;

import dev.leaftags.quote.Markup;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.UriUtils;

/** A theme's row for one kind of control. */
public final class Layout {
    private final Part root;
    private final @Nullable Part control;
    private final @Nullable Layout option;

    Layout(Part root) {
        Part repeated = root.find(Slot.OPTION);
        this.root = root;
        this.control = root.find(Slot.CONTROL);
        this.option = repeated == null ? null : new Layout(repeated);
    }

    /** Returns the repeated part of a group or a summary. */
    public Layout option() {
        return Objects.requireNonNull(option);
    }

    /** Returns the classes for the element that the template has: the control, or a summary's own. */
    public String classes(boolean invalid) {
        Part own = control != null ? control : root;
        return invalid ? own.invalidClasses() : own.classes();
    }

    /** Returns the markup around the control, or around the repeated part. */
    public Frame frame(RowContent content, Markup markup) {
        Writing writing = new Writing(content, markup);
        writing.element(root);
        return writing.frame();
    }

    /** Returns the same without the outermost element. */
    public Frame inside(RowContent content, Markup markup) {
        Writing writing = new Writing(content, markup);
        writing.children(root, "");
        return writing.frame();
    }

    /** Returns the help alone, for a control that has no row. */
    public Frame help(RowContent content, Markup markup) {
        Writing writing = new Writing(content, markup);
        writing.part(Objects.requireNonNull(root.find(Slot.HELP)));
        return new Frame("", writing.out.toString());
    }

    /** Returns messages as the body of an element: items in a list, and lines anywhere else. */
    public static String messages(String element, List<String> messages, Markup markup) {
        StringJoiner body = element.equalsIgnoreCase("ul") || element.equalsIgnoreCase("ol")
                ? new StringJoiner("</li><li>", "<li>", "</li>")
                : new StringJoiner("<br/>");
        messages.forEach(message -> body.add(markup.text(message)));
        return body.toString();
    }

    private static final class Writing {
        private final StringBuilder out = new StringBuilder(256);
        private final RowContent content;
        private final Markup markup;
        private int split;

        Writing(RowContent content, Markup markup) {
            this.content = content;
            this.markup = markup;
        }

        Frame frame() {
            return new Frame(out.substring(0, split), out.substring(split));
        }

        void part(Part part) {
            String help = content.help();
            switch (part.slot()) {
                case CONTROL, OPTION -> split = out.length();
                case LABEL -> label(part);
                case REQUIRED -> {
                    if (content.required()) {
                        out.append(' ');
                        element(part);
                    }
                }
                case HELP -> {
                    if (help != null) {
                        element(part, "id", content.helpId(), markup.text(help));
                    }
                }
                case ERRORS -> {
                    if (content.errorsId() != null) {
                        element(part, "id", content.errorsId(), messages(part.name(), content.errors(), markup));
                    }
                }
                case NONE -> element(part);
            }
        }

        private void label(Part part) {
            String target = content.target();
            if (!part.name().equals("a")) {
                element(part, "for", part.name().equals("label") ? target : null, markup.text(content.label()));
            } else if (target != null) {
                element(
                        part,
                        "href",
                        "#" + UriUtils.encodeFragment(target, StandardCharsets.UTF_8),
                        markup.text(content.label()));
            } else {
                out.append(markup.text(content.label()));
            }
        }

        void element(Part part) {
            element(part, "", null, "");
        }

        private void element(Part part, String attribute, @Nullable String value, String text) {
            out.append(content.invalid() ? part.invalidStart() : part.start());
            if (value != null) {
                out.append(' ')
                        .append(attribute)
                        .append("=\"")
                        .append(markup.attribute(value))
                        .append('"');
            }
            if (part.children() != null) {
                out.append('>');
                children(part, text);
                out.append("</").append(part.name()).append('>');
            } else if (!part.name().isEmpty()) {
                out.append("/>");
            }
        }

        @SuppressWarnings("ReferenceEquality") // The part CONTENT is a mark, and equals any empty text.
        void children(Part part, String text) {
            for (Part child : Objects.requireNonNull(part.children())) {
                if (child == Part.CONTENT) {
                    out.append(text);
                } else {
                    part(child);
                }
            }
        }
    }
}
