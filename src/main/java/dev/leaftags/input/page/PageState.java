package dev.leaftags.input.page;

import dev.leaftags.template.FieldResolver;
import dev.leaftags.template.PerRender;
import dev.leaftags.value.FieldValue;
import java.util.ArrayList;
import java.util.List;
import org.thymeleaf.context.ITemplateContext;

/** What the input dialect's attributes share during one render. */
public final class PageState {
    public static final PerRender<PageState> PER_RENDER =
            new PerRender<>("leaftagsInput", PageState.class, PageState::new);

    public final FieldResolver fields;
    public final Outlines outlines;
    public final Ids ids;
    public final RequestData requestData;
    final EnclosingForm outside = EnclosingForm.outside();
    private final List<Shown> shown = new ArrayList<>();

    private record Shown(String name, FieldValue.Source source) {}

    private PageState(ITemplateContext context) {
        this.fields = new FieldResolver(context);
        this.outlines = new Outlines(context);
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
