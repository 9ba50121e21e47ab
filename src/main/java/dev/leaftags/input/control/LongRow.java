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
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.model.ITemplateEvent;
import org.thymeleaf.model.IText;

/** {@code in:row} on an element around a control, and the {@code in:slot} children that give its parts as markup. */
public final class LongRow {
    private static final String VARIABLE = "leaftagsRow";

    final Directives<In> directives;
    final Map<Slot, String> texts;

    /** The element's own attributes, as markup. */
    final Map<String, String> attributes = new LinkedHashMap<>();

    private final HeldOutput hold;
    private final Map<Slot, Given> slots = new EnumMap<>(Slot.class);
    private boolean hasControl;

    /** What a child has rendered. The tags are empty unless the whole child is the part. */
    private record Given(String start, List<ITemplateEvent> body, String end) {}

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
        String name = tag.getElementDefinition().getElementName().getElementName();
        return name.equals("input") || name.equals("select") || name.equals("textarea");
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
                .noteOther(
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
        String name = directives.tag().getElementCompleteName();
        boolean whole = name.equalsIgnoreCase("button") || name.equalsIgnoreCase("a");
        StringBuilder start = new StringBuilder();
        StartTag.append(directives, other -> false, start);
        Given given = new Given(whole ? start + ">" : "", new ArrayList<>(), whole ? "</" + name + ">" : "");
        if (row.slots.putIfAbsent(slot, given) != null || row.texts.containsKey(slot)) {
            throw element.mistake("the row has this part already; remove one");
        }
        removeTags(element, EnclosingForm.current(element.context()));
        element.handler().removeLocalVariable(VARIABLE);
        row.hold.divert(element.handler(), event -> !given.body.add(event));
    }

    /** Returns the markup that a child has given for a part, or null. */
    @Nullable
    String markup(Slot slot) {
        Given given = slots.get(slot);
        return given == null ? null : given.start + hold.text(given.body) + given.end;
    }

    boolean isWhole(Slot slot) {
        Given given = slots.get(slot);
        return given != null && !given.start.isEmpty();
    }
}
