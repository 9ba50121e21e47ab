package dev.leaftags.input.control;

import dev.leaftags.input.element.ElementWriter;
import dev.leaftags.input.element.FieldPath;
import dev.leaftags.input.element.In;
import dev.leaftags.input.element.PendingElement;
import dev.leaftags.input.hold.HeldOutput;
import dev.leaftags.input.link.Standpoint;
import dev.leaftags.input.page.BoundField;
import dev.leaftags.input.page.EnclosingForm;
import dev.leaftags.input.page.FieldAddress;
import dev.leaftags.input.page.FieldChecks;
import dev.leaftags.input.page.PageState;
import dev.leaftags.input.page.ShownMessages;
import dev.leaftags.input.page.StrictPaths;
import dev.leaftags.input.theme.Frame;
import dev.leaftags.input.theme.RowStyle;
import dev.leaftags.input.theme.Theme;
import dev.leaftags.input.theme.Themes;
import dev.leaftags.template.Directives;
import dev.leaftags.template.Tags;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.FieldError;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.IModelFactory;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.model.ITemplateEvent;

/**
 * {@code in:row} on an element around controls. The first visible control decides whether this is that control's row, a
 * group of boxes or a fieldset. The row is written at the end of the held output, when all its parts are known.
 */
public final class LongRow {
    static final String VARIABLE = "leaftagsRow";

    /** Elements that mean something where they stand, so that the theme's element cannot take their place. */
    private static final Set<String> FIXED = Set.of("td", "th", "tr", "li", "dd", "dt", "form");

    private static final Set<String> CONTROLS = Set.of("input", "select", "textarea");

    private static final Set<In> OWN_OPTIONS = EnumSet.of(In.HELP, In.PREFIX, In.SUFFIX, In.BEAN);

    final HeldOutput hold;
    final RowStyle style;
    final List<RowPart> texts;
    final List<RowPart> slots = new ArrayList<>(0);
    final @Nullable Boolean firstMessageOnly;

    /** The element's own attributes, as markup, but for {@code aria-describedby}. */
    final Map<String, String> attributes;

    final String describedBy;

    /** The errors of the element's own {@code in:field}. */
    List<FieldError> fieldErrors = List.of();

    private final Directives<In> directives;
    private final RowBody body = new RowBody();
    private final @Nullable Nesting nesting;

    /** The names of the fields whose messages this row shows. */
    private final Set<String> fields = new HashSet<>(2);

    /** Whether the first control had no row of its own and found no group, so that this became its row. */
    private boolean isRowOfOneControl;

    private boolean hasAnyControl;
    private @Nullable GroupRow group;
    private @Nullable Supplier<Frame> framing;

    /** The row around this one, and this one's place in it. */
    private record Nesting(LongRow outer, RowBody.Place place) {}

    /**
     * What a control is to the rows around it.
     *
     * @param wrapper the row that is this control's own, if any
     * @param group the row that it is an option of, if any
     */
    record Seat(@Nullable LongRow wrapper, @Nullable GroupRow group) {
        static final Seat NONE = new Seat(null, null);
    }

    private LongRow(PendingElement element, PageState page, HeldOutput hold) {
        this.directives = element.directives();
        this.hold = hold;
        this.style = Themes.style(element, page);
        this.texts = RowPart.writtenOn(directives);
        this.firstMessageOnly = ShownMessages.firstOnly(directives);
        this.attributes = attributesOf(directives);
        this.describedBy = Objects.toString(element.get("aria-describedby"), "").strip();
        attributes.remove("aria-describedby");
        LongRow outer = enclosing(element);
        this.nesting = outer == null ? null : new Nesting(outer, outer.body.announce(false));
    }

    /** Returns an element's attributes as markup, without any that another dialect has yet to see. */
    static Map<String, String> attributesOf(Directives<In> element) {
        Map<String, String> attributes = new LinkedHashMap<>();
        for (IAttribute other : element.others()) {
            String name = other.getAttributeCompleteName().toLowerCase(Locale.ROOT);
            if (name.equals("id") || !other.getAttributeDefinition().hasAssociatedProcessors()) {
                attributes.put(name, Objects.toString(other.getValue(), ""));
            }
        }
        return attributes;
    }

    /** Returns whether an element is a control itself, on which {@code in:row} is the short form. */
    public static boolean isControl(IProcessableElementTag tag) {
        return CONTROLS.contains(Tags.nameOf(tag));
    }

    static @Nullable LongRow enclosing(PendingElement element) {
        return element.context().getVariable(VARIABLE) instanceof LongRow row ? row : null;
    }

    public static void render(PendingElement element) {
        Directives<In> directives = element.directives();
        EnclosingForm form = EnclosingForm.current(element.context());
        Standpoint at = form.standpoint(element);
        if (isControl(directives.tag())) {
            throw directives.mistake(
                    In.ROW, "it needs a field; add " + directives.vocabulary().spell(In.FIELD));
        }
        if (at.hold == null || !ElementWriter.isFinished(directives)) {
            throw directives.mistake(
                    In.ROW,
                    "another dialect works on this element, which the theme's takes the place of; move that to an element around it");
        }
        if (FIXED.contains(Tags.nameOf(directives.tag())) || element.has("disabled")) {
            throw directives.mistake(
                    In.ROW, "the theme's element would take the place of this one; put the row on a div inside it");
        }
        LongRow row = new LongRow(element, form.page(), at.hold);
        if (directives.has(In.FIELD)) {
            row.takeField(element, form, at);
        }
        boolean mayHaveControl = form.page().links.lookahead(directives).hasFieldsInside();
        IModelFactory factory = element.context().getModelFactory();
        at.hold.insertLater(() -> row.events(mayHaveControl, factory));
        removeTags(element, form);
        element.handler().setLocalVariable(VARIABLE, row);
        at.hold.divert(element.handler(), row.body::add);
    }

    private void takeField(PendingElement element, EnclosingForm form, Standpoint at) {
        refuseOptionsOfControls(directives);
        FieldAddress field = StrictPaths.find(element, FieldPath.of(element), form.page(), form.scope());
        FieldChecks.ofStrict(element, field);
        fieldErrors = field.errors();
        fields.add(field.name().name());
        GroupRow.Subject subject = new GroupRow.Subject(
                element, form.page(), at, field.bean(), field.name().name());
        GroupRow fieldset = GroupRow.ofWrapper(this, subject, Theme.FIELDSET);
        at.form.noteLegend(field.name().name(), fieldset.parts::labelText);
        frameBy(fieldset, fieldset::frame);
    }

    /** Throws for an attribute that {@code in:field} takes only on a control. */
    static void refuseOptionsOfControls(Directives<In> wrapper) {
        for (In attribute : wrapper.present()) {
            if (attribute == In.ERRORS || (!attribute.declaration().isAction() && !OWN_OPTIONS.contains(attribute))) {
                throw wrapper.mistake(attribute, "it does nothing on a row around controls; move it to one of them");
            }
        }
    }

    static void removeTags(PendingElement element, EnclosingForm form) {
        Directives<In> directives = element.directives();
        form.page().links.noteOtherElement(element.context(), directives.tag(), form.links(), directives.vocabulary());
        element.handler().removeTags();
    }

    static void noteHiddenControl(PendingElement control) {
        LongRow row = enclosing(control);
        if (row != null) {
            row.body.announce(true);
        }
    }

    /** Has a mistake thrown for {@code in:errors} whose messages the row around it shows already. */
    static void noteMessages(PendingElement messages, String field) {
        LongRow row = enclosing(messages);
        if (row != null) {
            row.hold.draft(() -> {
                if (row.fields.contains(field)) {
                    throw messages.mistake(
                            "the row around it shows the messages itself; remove this element, or move it out");
                }
            });
        }
    }

    /**
     * Takes a visible control that is about to be rendered.
     *
     * @param generates whether it is a box that is repeated for its options
     */
    static Seat seat(BoundField field, boolean generates) {
        LongRow row = enclosing(field.element);
        if (row == null) {
            return Seat.NONE;
        }
        RowBody.Place place = row.body.announce(false);
        if (field.element.directives().has(In.ROW)) {
            // Generated boxes with a row of their own are a whole group, and so never one option.
            return new Seat(null, row.takeControlWithRow(field, place, !generates));
        }
        if (row.isRowOfOneControl) {
            throw field.element.mistake("it stands in a row that has a control already; give each its own row");
        }
        return row.group == null
                ? row.seatAsOnlyControl(field, place, generates)
                : row.seatInGroup(field, place, generates);
    }

    private Seat seatAsOnlyControl(BoundField field, RowBody.Place place, boolean generates) {
        isRowOfOneControl = true;
        fields.add(field.name.name());
        return new Seat(this, takeFirstControl(field, place, !generates));
    }

    /** A control that does not join the group is the author's markup, with a label and messages of its own. */
    private Seat seatInGroup(BoundField field, RowBody.Place place, boolean generates) {
        // The group has no place for a help that describes only some of its boxes.
        boolean addsBoxes =
                generates && place.direct() && !field.element.directives().has(In.HELP);
        boolean isPartOfField = !generates && directives.has(In.FIELD);
        if (!hasAnyControl) {
            takeFirstControl(field, place, false);
        }
        return new Seat(null, addsBoxes || isPartOfField ? takeOption(field) : null);
    }

    /** Takes the first control, and returns the group around this row if the row is an option of that. */
    private @Nullable GroupRow takeFirstControl(BoundField field, RowBody.Place place, boolean mayBeOption) {
        hasAnyControl = true;
        body.setCore(place);
        return nesting == null ? null : nesting.outer.takeControlWithRow(field, nesting.place, mayBeOption);
    }

    /** Takes a control that has a row of its own, and returns this row's group if that one is an option. */
    private @Nullable GroupRow takeControlWithRow(BoundField field, RowBody.Place place, boolean mayBeOption) {
        boolean direct = mayBeOption && place.direct();
        boolean box = field.element.kind().isBox();
        if (!hasAnyControl) {
            takeFirstControl(field, place, false);
            if (group == null) {
                String kind = direct && box
                        ? Theme.groupOf(field.element.kind().declaration().name())
                        : Theme.FIELDSET;
                GroupRow decided = GroupRow.ofWrapper(this, GroupRow.Subject.of(field), kind);
                frameBy(decided, decided::frame);
            }
        }
        return group != null && direct && (box || group.isFieldset()) ? takeOption(field) : null;
    }

    private @Nullable GroupRow takeOption(BoundField field) {
        fields.add(field.name.name());
        return group;
    }

    /** Takes the drawing of the theme's markup around the one control. */
    void frameBy(Supplier<Frame> drawing) {
        framing = drawing;
    }

    /** Takes the same for a list of options. */
    void frameBy(GroupRow options, Supplier<Frame> drawing) {
        group = options;
        framing = drawing;
    }

    private List<ITemplateEvent> events(boolean mayHaveControl, IModelFactory factory) {
        if (framing == null && !mayHaveControl) {
            throw directives.mistake(In.ROW, "it holds no control; put one inside it");
        }
        return framing == null ? body.unframed() : body.framed(framing.get(), group != null, factory);
    }
}
