package dev.leaftags.input.control;

import dev.leaftags.input.element.In;
import dev.leaftags.input.element.PendingElement;
import dev.leaftags.input.page.EnclosingForm;
import dev.leaftags.input.theme.Slot;
import dev.leaftags.input.theme.Theme;
import dev.leaftags.template.Directives;
import dev.leaftags.template.StartTag;
import dev.leaftags.template.Tags;
import dev.leaftags.template.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.thymeleaf.model.IOpenElementTag;
import org.thymeleaf.model.ITemplateEvent;

/** {@code in:slot}: a child that gives a part of the long row around it as markup. */
final class SlotElement {
    /** Children that stand in place of the theme's element for an affix. */
    private static final Set<String> WHOLE = Set.of("button", "a", "input");

    /** Children that keep their tags inside the theme's element, because their body alone is nothing. */
    private static final Set<String> KEPT = Set.of("i", "img", "svg", "picture", "ul", "ol");

    /** Children whose tags mean nothing that the theme's element would not. */
    private static final Set<String> NEUTRAL =
            Set.of("div", "span", "p", "label", "legend", "small", "b", "block", "template");

    private SlotElement() {}

    static void render(PendingElement element) {
        Directives<In> directives = element.directives();
        Slot slot = Slot.valueOf(directives.keyword(In.SLOT, "label").toUpperCase(Locale.ROOT));
        LongRow row = LongRow.enclosing(element);
        if (row == null) {
            throw element.mistake("there is no row around it; put it beside a control, inside an element with "
                    + directives.vocabulary().spell(In.ROW));
        }
        List<ITemplateEvent> body = new ArrayList<>();
        RowPart part = partOf(directives, slot, () -> row.hold.markupOf(body));
        if (!part.isAffix() && (RowPart.isAmong(slot, row.slots) || RowPart.isAmong(slot, row.texts))) {
            throw element.mistake("the row has this part already; remove one");
        }
        if (losesMeaning(directives) && !row.style.usual(Theme.TEXT).writes(slot, Tags.nameOf(directives.tag()))) {
            reportLostTag(directives, slot);
        }
        row.slots.add(part);
        LongRow.removeTags(element, EnclosingForm.current(element.context()));
        element.handler().removeLocalVariable(LongRow.VARIABLE);
        row.hold.divert(element.handler(), body::add);
    }

    private static RowPart partOf(Directives<In> directives, Slot slot, Supplier<String> body) {
        String name = Tags.nameOf(directives.tag());
        if (standard(directives, "replace")) {
            return RowPart.ofMarkup(slot, body, Map.of(), false);
        }
        if (!WHOLE.contains(name) && !KEPT.contains(name)) {
            Map<String, String> attributes = LongRow.attributesOf(directives);
            attributes.remove("for");
            return RowPart.ofMarkup(slot, body, attributes, false);
        }
        StringBuilder start = new StringBuilder();
        StartTag.append(directives, other -> false, start);
        String end = directives.tag() instanceof IOpenElementTag ? "</" + name + ">" : "";
        boolean whole = WHOLE.contains(name) && (slot == Slot.PREFIX || slot == Slot.SUFFIX);
        return RowPart.ofMarkup(slot, () -> start + ">" + body.get() + end, Map.of(), whole);
    }

    private static boolean standard(Directives<In> directives, String... names) {
        return Tags.standard(directives.context(), Tags.original(directives.context(), directives.tag()), names)
                != null;
    }

    /** Reports a tag that is lost in any theme, since a label is always a {@code label} or a {@code legend}. */
    static void checkWritten(Directives<In> directives) {
        if (directives.source(In.SLOT).strip().equalsIgnoreCase("label") && losesMeaning(directives)) {
            reportLostTag(directives, Slot.LABEL);
        }
    }

    private static boolean losesMeaning(Directives<In> directives) {
        String name = Tags.nameOf(directives.tag());
        return !NEUTRAL.contains(name)
                && !WHOLE.contains(name)
                && !KEPT.contains(name)
                && !standard(directives, "replace", "remove");
    }

    private static void reportLostTag(Directives<In> directives, Slot slot) {
        String name = Tags.nameOf(directives.tag());
        Vocabulary<In> vocabulary = directives.vocabulary();
        String cure = slot == Slot.LABEL && name.matches("h[1-6]")
                ? "use a span, and give the row " + vocabulary.spell(In.LOOK)
                        + "=\"heading\" if its theme has that look"
                : "put " + vocabulary.spell(In.SLOT) + " on a span or a div around it";
        directives.slip(
                In.SLOT,
                () -> "the theme's element takes the place of this <" + name + ">, which would be lost; " + cure);
    }
}
