package dev.leaftags.input;

import dev.leaftags.input.page.EnclosingForm;
import dev.leaftags.input.page.FieldAddress;
import dev.leaftags.input.page.NamedErrors;
import dev.leaftags.input.page.PageState;
import dev.leaftags.template.PerRender;
import java.util.List;
import java.util.Locale;
import org.thymeleaf.context.ITemplateContext;

/**
 * The expression object {@code #controls}: what the controls of the current render have done so far.
 *
 * <p>The dialect creates the instances.
 */
public final class Controls {
    static final PerRender<Controls> PER_RENDER = new PerRender<>("controls", Controls.class, Controls::new);

    private final ITemplateContext context;
    private final PageState page;

    private Controls(ITemplateContext context) {
        this.context = context;
        this.page = PageState.of(context);
    }

    /**
     * Tells where the most recent control of a name took its value from.
     *
     * @return {@code rejected}, {@code bean}, {@code request}, {@code default}, or {@code none} if there was no value
     *     or no such control
     */
    public String source(String name) {
        return page.sourceOf(name).name().toLowerCase(Locale.ROOT);
    }

    /** Tells whether a field of the enclosing bean has errors. The name may also be {@code *} or {@code global}. */
    public boolean invalid(String name) {
        return !errors(name).isEmpty();
    }

    /** Returns the messages that {@code in:errors} would show for a field. */
    public List<String> errors(String name) {
        return NamedErrors.messages(
                FieldAddress.named(name, context, page),
                page,
                EnclosingForm.current(context).links(),
                null,
                false);
    }
}
