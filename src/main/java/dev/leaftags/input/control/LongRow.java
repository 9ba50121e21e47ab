package dev.leaftags.input.control;

import dev.leaftags.input.element.ElementWriter;
import dev.leaftags.input.element.In;
import dev.leaftags.input.element.PendingElement;
import dev.leaftags.input.hold.HeldOutput;
import dev.leaftags.input.link.Standpoint;
import dev.leaftags.input.page.EnclosingForm;
import dev.leaftags.input.theme.Slot;
import dev.leaftags.template.Directives;
import dev.leaftags.template.StartTag;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;
import org.thymeleaf.model.IOpenElementTag;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.model.ITemplateEvent;
import org.thymeleaf.model.IText;

/** {@code in:row} on an element around a control, and the {@code in:slot} children that give its parts as markup. */
public final class LongRow {
    private static final String VARIABLE = "leaftagsRow";

    /** Elements that mean something where they stand, so that the theme's element cannot take their place. */
    private static final Set<String> FIXED = Set.of("td", "th", "tr", "li", "dd", "dt", "form");

    /** Children that stand in place of the theme's element for a part. */
    private static final Set<String> WHOLE = Set.of("button", "a", "input");

    /** Children that keep their tags inside the theme's element, because their body alone is nothing. */
    private static final Set<String> KEPT = Set.of("i", "img", "svg", "picture", "ul", "ol");

    final Directives<In> directives;
    final Map<Slot, String> texts;

    /** The element's own attributes, as markup. */
    final Map<String, String> attributes = new LinkedHashMap<>();

    private final HeldOutput hold;
    private final Map<Slot, Given> slots = new EnumMap<>(Slot.class);
    private boolean hasControl;

    /** What a child has rendered. The tags are empty if only its body is the part. */
    private record Given(String start, List<ITemplateEvent> body, String end, boolean whole) {}

    private LongRow(Directives<In> directives, HeldOutput hold) {
        this.directives = directives;
        this.hold = hold;
        this.texts = Row.texts(directives);
        directives
                .others()
                .forEach(other -> attributes.put(
                        other.getAttributeCompleteName().toLowerCase(Locale.ROOT),
                        Objects.toString(other.getValue(), "")));
    }

    /** Returns whether an element is a control itself, on which {@code in:row} is the short form. */
    public static boolean isControl(IProcessableElementTag tag) {
        return List.of("input", "select", "textarea").contains(nameOf(tag));
    }

    private static String nameOf(IProcessableElementTag tag) {
        return tag.getElementDefinition().getElementName().getElementName();
    }

    public static void render(PendingElement element) {
        EnclosingForm form = EnclosingForm.current(element.context());
        Standpoint at = form.standpoint(element);
        if (isControl(element.directives().tag())) {
            throw element.mistake(
                    "it needs a field; add " + element.directives().vocabulary().spell(In.FIELD));
        }
        if (at.hold == null || !ElementWriter.isFinished(element.directives())) {
            throw element.mistake(
                    "another dialect works on this element, which the theme's takes the place of; move that to an element around it");
        }
        LongRow row = new LongRow(element.directives(), at.hold);
        if (FIXED.contains(nameOf(element.directives().tag())) || row.attributes.containsKey("disabled")) {
            throw element.mistake(
                    "the theme's element would take the place of this one; put the row on a div inside it");
        }
        boolean mayHaveControl =
                form.page().links.lookahead(element.directives()).hasFieldsInside();
        at.draft(() -> {
            if (!row.hasControl && !mayHaveControl) {
                throw element.mistake("it holds no control; put one inside it");
            }
        });
        removeTags(element, form);
        element.handler().setLocalVariable(VARIABLE, row);
        at.hold.divert(element.handler(), row::allowOutsideControl);
    }

    private static void removeTags(PendingElement element, EnclosingForm form) {
        form.page()
                .links
                .others
                .note(
                        element.directives().tag(),
                        element.markup(),
                        form.links(),
                        element.directives().vocabulary());
        element.handler().removeTags();
    }

    private boolean allowOutsideControl(ITemplateEvent event) {
        boolean stray = event instanceof IProcessableElementTag tag
                ? !(tag.getElementCompleteName().equalsIgnoreCase("input")
                        && "hidden".equalsIgnoreCase(tag.getAttributeValue("type")))
                : event instanceof IText text && !text.getText().isBlank();
        if (stray) {
            throw directives.mistake(
                    In.ROW,
                    "the row has no place for "
                            + StringUtils.truncate(event.toString().strip(), 60) + "; give it an "
                            + directives.vocabulary().spell(In.SLOT) + ", or move it out");
        }
        return true;
    }

    /** Throws for an element of ours that shows only at times, and so would otherwise be refused only then. */
    public static PendingElement refuseInRow(PendingElement element) {
        if (element.context().getVariable(VARIABLE) != null) {
            throw element.mistake("the row around it shows the messages itself; remove this element, or move it out");
        }
        return element;
    }

    /** Returns the row that a control stands in, if any, and lets the control's own output pass. */
    static @Nullable LongRow around(PendingElement control, boolean visible) {
        if (!(control.context().getVariable(VARIABLE) instanceof LongRow row)) {
            return null;
        }
        row.hold.divert(control.handler(), null);
        if (visible && (row.hasControl || control.directives().has(In.ROW))) {
            throw control.mistake("it stands in a row that "
                    + (row.hasControl
                            ? "has a control already; give each its own row"
                            : "is its row already; remove one "
                                    + row.directives.vocabulary().spell(In.ROW)));
        }
        row.hasControl |= visible;
        return visible ? row : null;
    }

    public static void renderSlot(PendingElement element) {
        Directives<In> directives = element.directives();
        Slot slot = Slot.valueOf(directives.keyword(In.SLOT, "label").toUpperCase(Locale.ROOT));
        if (!(element.context().getVariable(VARIABLE) instanceof LongRow row)) {
            throw element.mistake("there is no row around it; put it beside a control, inside an element with "
                    + directives.vocabulary().spell(In.ROW));
        }
        String name = nameOf(directives.tag());
        boolean kept = (WHOLE.contains(name) || KEPT.contains(name)) && element.standard("replace") == null;
        StringBuilder start = new StringBuilder();
        StartTag.append(directives, other -> false, start);
        Given given = new Given(
                kept ? start + ">" : "",
                new ArrayList<>(),
                kept && directives.tag() instanceof IOpenElementTag ? "</" + name + ">" : "",
                kept && WHOLE.contains(name));
        if (row.slots.putIfAbsent(slot, given) != null || row.texts.containsKey(slot)) {
            throw element.mistake("the row has this part already; remove one");
        }
        removeTags(element, EnclosingForm.current(element.context()));
        element.handler().removeLocalVariable(VARIABLE);
        row.hold.divert(element.handler(), event -> !given.body.add(event));
    }

    /** Returns the markup that a child has given for a part; null if that is blank or there is no such child. */
    @Nullable
    String markup(Slot slot) {
        Given given = slots.get(slot);
        String markup = given == null ? "" : given.start + hold.markupOf(given.body) + given.end;
        return markup.isBlank() ? null : markup;
    }

    boolean isWhole(Slot slot) {
        Given given = slots.get(slot);
        return given != null && given.whole;
    }
}
