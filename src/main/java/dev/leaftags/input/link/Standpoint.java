package dev.leaftags.input.link;

import dev.leaftags.input.ahead.ControlsAhead;
import dev.leaftags.input.ahead.Lookahead;
import dev.leaftags.input.element.In;
import dev.leaftags.input.element.PendingElement;
import dev.leaftags.input.hold.Draft;
import dev.leaftags.input.hold.HeldOutput;
import dev.leaftags.template.Directives;
import dev.leaftags.template.FormScope;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.BindingResult;

/** Where one element stands in a render: its form, the output that holds it, and what can be foreseen from it. */
public final class Standpoint implements WrongGuess {
    public final Links links;
    public final FormLinks form;
    public final @Nullable HeldOutput hold;
    private final PendingElement element;
    private final @Nullable String formName;
    private @Nullable Lookahead ahead;

    public Standpoint(Links links, FormLinks form, FormScope scope, PendingElement element) {
        this.links = links;
        this.form = form;
        this.element = element;
        this.formName = scope.name();
        this.hold = links.hold();
        this.ahead = links.pastHold();
        links.others.keepUpToDate();
    }

    public @Nullable String formName() {
        return formName;
    }

    public boolean isHeld() {
        return hold != null;
    }

    /** Returns whether a decision comes only after all elements of this form, so that nothing need be guessed. */
    public boolean seesWholeForm() {
        return hold != null && form.closed().hold == hold;
    }

    /** Returns the same for the enclosing {@code form} element, beyond which a summary does not look. */
    public boolean seesAllControls() {
        FormLinks formElement = form.formElement();
        return hold != null && formElement != null && formElement.hold == hold;
    }

    /** Returns what may follow this element, or in a held form what may follow that. */
    public Lookahead ahead() {
        if (ahead == null) {
            ahead = links.lookahead(element.directives());
        }
        return ahead;
    }

    /**
     * Starts the element's output.
     *
     * @param decision settles what the element refers to, if anything: at the end of a held form, else at once
     */
    public Draft draft(@Nullable Runnable decision) {
        return hold == null ? Draft.notHeld(decision) : hold.draft(decision);
    }

    /**
     * Leaves an element whose id is noted already to Thymeleaf. Our processor of ids is about to meet it, and knows it
     * from another element with an equal id by the identity of that string.
     */
    public void keepWithId(Draft draft, Supplier<PendingElement> drawing) {
        links.others.skip(draft.keep(drawing, "id"));
    }

    /** Returns the id that a summary links to for a control still to come, which will be given that id. */
    public Id promiseForSummary(
            String name, @Nullable BindingResult binding, ControlsAhead.Found control, @Nullable String label) {
        return links.promises.forSummary(this, name, binding, control, label);
    }

    @Override
    public void report(String problem, String otherCure) {
        Directives<In> directives = element.directives();
        directives.slip(element.action(), () -> WrongGuess.message(problem, otherCure, directives.vocabulary()));
    }
}
