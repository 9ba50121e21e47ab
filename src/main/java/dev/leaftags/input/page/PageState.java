package dev.leaftags.input.page;

import dev.leaftags.template.FieldResolver;
import dev.leaftags.template.PerRender;
import dev.leaftags.value.FieldValue;
import java.util.ArrayList;
import java.util.List;
import org.thymeleaf.context.ITemplateContext;

/** What the input dialect's attributes share during one render. */
public final class PageState {
    private static final String NAME = "leaftagsInput";

    public final FieldResolver fields;
    public final Outlines outlines;
    public final Ids ids;
    public final RequestData requestData;
    final EnclosingForm outside = EnclosingForm.outside();
    private final List<Shown> shown = new ArrayList<>();

    private record Shown(String name, FieldValue.Source source) {}

    /** Returns the factory for one dialect's renders, which share what is known of their templates. */
    public static PerRender<PageState> factory() {
        PerTemplate<Outline> known = new PerTemplate<>();
        return new PerRender<>(NAME, PageState.class, context -> new PageState(context, known));
    }

    public static PageState of(ITemplateContext context) {
        return (PageState) context.getExpressionObjects().getObject(NAME);
    }

    private PageState(ITemplateContext context, PerTemplate<Outline> known) {
        this.fields = new FieldResolver(context);
        this.outlines = new Outlines(context, known);
        this.ids = new Ids(context.getIdentifierSequences(), outlines);
        this.requestData = new RequestData(context);
    }

    /** Returns where the most recent control of a name took its value from. */
    public FieldValue.Source sourceOf(String name) {
        for (int i = shown.size() - 1; i >= 0; i--) {
            if (shown.get(i).name.equals(name)) {
                return shown.get(i).source;
            }
        }
        return FieldValue.Source.NONE;
    }

    void record(String name, FieldValue.Source source) {
        shown.add(new Shown(name, source));
    }
}
