package dev.leaftags.input.theme;

import dev.leaftags.input.page.Messages;
import dev.leaftags.quote.Markup;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A theme's row for one kind of control, in the looks that were asked for. */
public final class Layout {
    private final Part.Element root;
    private final Part.@Nullable Element control;
    private final @Nullable Layout option;
    private final JoinedParts joined;
    private final JoinedParts joinedToBox;

    /** Whether the row says where the ARIA attributes go. */
    private final boolean placesAria;

    Layout(Part.Element root) {
        Part.Element repeated = root.find(Slot.OPTION);
        this.root = root;
        this.control = (repeated != null ? repeated : root).find(Slot.CONTROL);
        this.option = repeated == null ? null : new Layout(withHelp(repeated, root.find(Slot.HELP)));
        this.joined = JoinedParts.of(root, control == null);
        this.joinedToBox = JoinedParts.of(root, true);
        this.placesAria = root.aria() != null
                || root.find(element -> element.aria() != null) != null
                || (option != null && option.placesAria);
    }

    /** An option that has no place for its hint ends with an element like the help of its row. */
    private static Part.Element withHelp(Part.Element option, Part.@Nullable Element help) {
        return help == null || option.find(Slot.HELP) != null
                ? option
                : option.with(Stream.concat(Objects.requireNonNull(option.children()).stream(), Stream.of(help))
                        .toList());
    }

    public boolean looksLike(Layout other) {
        return root.equals(other.root);
    }

    /** Returns whether the element of a slot has a name. */
    public boolean writes(Slot slot, String name) {
        Part.Element element = root.find(slot);
        return element != null && element.name().equals(name);
    }

    /** Returns the repeated part of a group or a summary. */
    public Layout option() {
        return Objects.requireNonNull(option);
    }

    /** Returns the element that stands for the template's own: the control, or a summary's outermost. */
    private Part.Element own() {
        return control != null ? control : root;
    }

    public String classes(boolean invalid) {
        return own().start(invalid).classes();
    }

    /** Returns the attributes that the theme gives the template's own element, unless the author has written them. */
    public Map<String, String> settings() {
        return own().settings();
    }

    public boolean placesAria() {
        return placesAria;
    }

    /** Returns whether the control itself takes an ARIA attribute, as it does unless the row says otherwise. */
    public boolean controlTakes(String aria) {
        return !placesAria
                || Objects.requireNonNullElse(own().aria(), List.<String>of()).contains(aria);
    }

    public boolean has(Slot slot) {
        return root.find(slot) != null;
    }

    /** Returns whether a slot is hidden from screen readers, so that nothing is described by it. */
    public boolean hides(Slot slot) {
        Part.Element element = root.find(slot);
        return element != null && "true".equals(element.attributes().get("aria-hidden"));
    }

    public boolean hasAlert() {
        return root.find(element -> "alert".equals(element.attributes().get("role"))) != null;
    }

    /** Returns the markup around the control, or around the repeated part. */
    public Frame frame(RowContent content, Markup markup, Messages words) {
        return new RowWriter(content, markup, words, content.box ? joinedToBox : joined)
                .outermost(root, placesAria ? Map.of() : content.aria)
                .frame();
    }

    /** Returns the same without the outermost element. */
    public Frame inside(RowContent content, Markup markup, Messages words) {
        return new RowWriter(content, markup, words, joined).children(root, "").frame();
    }

    /** Returns the affixes and the help alone, for a control that has no row. */
    public Frame withoutRow(RowContent content, Markup markup, Messages words) {
        RowWriter writer = new RowWriter(content, markup, words, joined);
        Part.Element group = root.find(element -> element.when() == Part.Condition.AFFIX);
        if (content.hasAffix()) {
            for (Part.Element part : group != null
                    ? List.of(group)
                    : Stream.of(Slot.PREFIX, Slot.CONTROL, Slot.SUFFIX)
                            .flatMap(slot -> Stream.ofNullable(root.find(slot)))
                            .toList()) {
                writer.part(part, "");
            }
        }
        writer.part(Objects.requireNonNull(root.find(Slot.HELP)), "");
        return writer.frame();
    }

    /** Returns messages as the body of an element: items in a list, and lines anywhere else. */
    public static String messages(String element, List<String> messages, Markup markup) {
        StringJoiner body = element.equalsIgnoreCase("ul") || element.equalsIgnoreCase("ol")
                ? new StringJoiner("</li><li>", "<li>", "</li>")
                : new StringJoiner("<br/>");
        messages.forEach(message -> body.add(markup.text(message)));
        return body.toString();
    }
}
