package dev.leaftags.input.link;

import dev.leaftags.input.ahead.Lookahead;
import dev.leaftags.input.ahead.Outlines;
import dev.leaftags.input.element.In;
import dev.leaftags.input.hold.HeldOutput;
import dev.leaftags.input.hold.Uploads;
import dev.leaftags.template.Directives;
import dev.leaftags.template.Tags;
import dev.leaftags.template.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.BindingResult;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.IProcessableElementTag;

/** The ids of one render, and the references to them. */
public final class Links {

    public final Ids ids;
    public final ErrorTargets errorTargets = new ErrorTargets();
    final Promises promises;
    final OtherElements others = new OtherElements(this);

    /** What stands outside all forms. */
    public final FormLinks outside = new FormLinks(null, FormLinks.Kind.CLOSED, null);

    private final Outlines outlines;
    private final List<Runnable> checksAtEnd = new ArrayList<>(0);
    private @Nullable Held held;
    private int openTemplates;
    private int controls;

    /**
     * The innermost element that is being held.
     *
     * @param openTemplates how many templates were being rendered at its start
     */
    private record Held(HeldOutput output, Lookahead past, int openTemplates) {}

    public Links(ITemplateContext context, Outlines.Kept kept) {
        this.outlines = new Outlines(context, kept);
        this.ids = new Ids(context);
        this.promises = new Promises(ids);
    }

    /** A template that is rendered inside a held element comes back as one text, in which no draft could be found. */
    private @Nullable Held current() {
        return held != null && held.openTemplates == openTemplates ? held : null;
    }

    /** Returns the held output that the current element goes to, or null. */
    public @Nullable HeldOutput hold() {
        Held current = current();
        return current == null ? null : current.output;
    }

    /** Returns what may follow that output, or null. */
    @Nullable
    Lookahead pastHold() {
        Held current = current();
        return current == null ? null : current.past;
    }

    /** Returns the uploads of the innermost held output, even from a template inside it; null if nothing is held. */
    public @Nullable Uploads uploads() {
        return held == null ? null : held.output.uploads;
    }

    /** Renders the current element with its output held, and returns that output with its references settled. */
    public IModel renderHeld(IModel element, ITemplateContext context, Vocabulary<In> vocabulary) {
        Held outer = held;
        held = new Held(new HeldOutput(context), Lookahead.pastEnd(context, outlines, vocabulary), openTemplates);
        try {
            return held.output.render(element);
        } finally {
            held = outer;
        }
    }

    /** Looks ahead from the current element, whether it is held or not. */
    public Lookahead lookahead(Directives<In> element) {
        return Lookahead.fromStart(element.context(), outlines, element.vocabulary());
    }

    /** Returns the links for the inside of the current element. An open wrapper has its own only if it is held by itself. */
    public FormLinks enter(FormLinks outer, FormLinks.Kind kind) {
        HeldOutput hold = hold();
        return kind == FormLinks.Kind.OPEN && (hold == null || hold == outer.hold)
                ? outer
                : new FormLinks(outer, kind, hold);
    }

    /** Returns the id of a hidden control, which nothing points at. */
    public Id noteHidden(Standpoint at, String name, @Nullable String writtenId) {
        return writtenId != null ? ids.written(writtenId, at) : ids.forControl(at.formName(), name, false, at);
    }

    /** Notes a visible control. Its id is the written one, else one that was promised to it, else a new one. */
    public ControlLink noteControl(
            Standpoint at,
            String name,
            @Nullable BindingResult binding,
            boolean box,
            @Nullable String writtenId,
            @Nullable Supplier<@Nullable String> rowLabel) {
        Id promised = promises.claimForControl(at.form, name, binding, writtenId, rowLabel);
        Id id = writtenId != null
                ? ids.written(writtenId, at)
                : promised != null ? ids.adopt(promised) : ids.forControl(at.formName(), name, box, at);
        ControlLink control = new ControlLink(id, name, at.form, nextOrder(), box, rowLabel);
        control.field.add(control);
        if (at.isHeld()) {
            at.ahead().expectOnlyCertain();
        }
        return control;
    }

    /** Notes an element with an id that is not one of ours. */
    public void noteOtherElement(
            ITemplateContext context, IProcessableElementTag tag, FormLinks form, Vocabulary<In> vocabulary) {
        others.note(tag, Tags.markup(context), form, vocabulary);
    }

    /** Makes those elements known to the ids and to the fields. Each {@link Standpoint} does this by itself. */
    public void readOtherElements() {
        others.keepUpToDate();
    }

    int nextOrder() {
        return controls++;
    }

    /** Has a guess checked once the whole page is rendered. */
    public void checkAtEnd(Runnable check) {
        checksAtEnd.add(check);
    }

    public void enterTemplate() {
        openTemplates++;
    }

    /** Ends a template. If that was the page, it reports the guesses that the page did not bear out. */
    public void leaveTemplate(ITemplateContext context) {
        boolean wasPage = --openTemplates == 0 && context.getTemplateStack().size() == 1;
        // What a fragment that is rendered alone points at may be on the page already.
        if (wasPage && !context.getTemplateData().hasTemplateSelectors()) {
            promises.reportUnkept();
            checksAtEnd.forEach(Runnable::run);
        }
    }
}
