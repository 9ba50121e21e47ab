package dev.leaftags.input.link;

import dev.leaftags.input.ahead.Lookahead;
import dev.leaftags.input.ahead.Outlines;
import dev.leaftags.input.element.In;
import dev.leaftags.input.hold.HeldOutput;
import dev.leaftags.quote.Markup;
import dev.leaftags.template.Directives;
import dev.leaftags.template.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.BindingResult;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.IProcessableElementTag;

/** The ids of one render, and the references to them. */
public final class Links {
    private static final Set<String> LABELABLE = Set.of("input", "select", "textarea", "output", "meter", "progress");

    public final Ids ids;
    public final Promises promises;
    public final ErrorTargets errorTargets = new ErrorTargets();

    /** What stands outside all forms. */
    public final FormLinks outside = new FormLinks(null, FormLinks.Kind.CLOSED, null);

    @Nullable
    Lookahead pastTheHold;

    private final Outlines outlines;
    private final List<Runnable> checksAtEnd = new ArrayList<>(0);
    private @Nullable HeldOutput hold;
    private @Nullable String latestOwnId;
    private int controls;

    public Links(ITemplateContext context, Outlines.Kept kept) {
        this.outlines = new Outlines(context, kept);
        this.ids = new Ids(context);
        this.promises = new Promises(ids);
    }

    /** Returns the held output that the current element goes to, or null. */
    public @Nullable HeldOutput hold(ITemplateContext context) {
        return hold != null && hold.receives(context) ? hold : null;
    }

    /** Renders the current element with its output held, and returns that output with its references settled. */
    public IModel renderHeld(IModel element, ITemplateContext context, Vocabulary<In> vocabulary) {
        HeldOutput outer = hold;
        Lookahead pastOuter = pastTheHold;
        hold = new HeldOutput(context);
        pastTheHold = new Lookahead(context, outlines, vocabulary, true);
        try {
            return hold.render(element);
        } finally {
            hold = outer;
            pastTheHold = pastOuter;
        }
    }

    /** Looks ahead from the current element, whether it is held or not. */
    public Lookahead lookahead(Directives<In> element) {
        return new Lookahead(element.context(), outlines, element.vocabulary(), false);
    }

    /** Returns the links for the inside of the current element. An open wrapper has its own only if it is held by itself. */
    public FormLinks enter(FormLinks outer, FormLinks.Kind kind, ITemplateContext context) {
        HeldOutput held = hold(context);
        return kind == FormLinks.Kind.OPEN && (held == null || held == outer.hold)
                ? outer
                : new FormLinks(outer, kind, held);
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
        ControlLink control = new ControlLink(id, name, at.form, controls++, box, rowLabel);
        control.field.add(control);
        if (pastTheHold != null) {
            pastTheHold.noteOwnControl();
        }
        return control;
    }

    /** Takes the very string that one of our elements has handed to Thymeleaf as its id, which is noted already. */
    public void noteOwnId(String written) {
        latestOwnId = written;
    }

    /** Notes any other element with an id. A control among those can be the target of a label or a summary too. */
    @SuppressWarnings("ReferenceEquality") // An equal id on another element is a clash.
    public void noteOther(IProcessableElementTag tag, Markup markup, FormLinks form, Vocabulary<In> vocabulary) {
        String written = tag.getAttributeValue("id");
        if (written == null || written == latestOwnId) {
            return;
        }
        String text = markup.unescape(written);
        String type = Objects.toString(tag.getAttributeValue("type"), "").toLowerCase(Locale.ROOT);
        boolean control = !type.equals("hidden")
                && LABELABLE.contains(
                        tag.getElementDefinition().getElementName().getElementName());
        if (control) {
            promises.keepBy(text);
        }
        Id id = ids.written(
                text,
                (problem, cure) -> vocabulary.slip(
                        tag, tag.getAttribute("id"), () -> WrongGuess.message(problem, cure, vocabulary)));
        if (control) {
            String name = markup.unescape(Objects.toString(tag.getAttributeValue("name"), written));
            form.of(name)
                    .otherControls
                    .add(new ControlLink(
                            id, name, form, controls++, type.equals("radio") || type.equals("checkbox"), null));
        }
    }

    /** Has a guess checked once the whole page is rendered. */
    public void checkAtEnd(Runnable check) {
        checksAtEnd.add(check);
    }

    /** Reports the guesses that the page did not bear out. */
    public void endPage(ITemplateContext context) {
        // What a fragment that is rendered alone points at may be on the page already.
        if (!context.getTemplateData().hasTemplateSelectors()) {
            promises.reportUnkept();
            checksAtEnd.forEach(Runnable::run);
        }
    }
}
