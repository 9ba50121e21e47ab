package dev.leaftags.input.page;

import dev.leaftags.input.ahead.Outlines;
import dev.leaftags.input.link.Links;
import dev.leaftags.template.FieldResolver;
import dev.leaftags.template.PerRender;
import dev.leaftags.value.FieldValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;

/**
 * What the input dialect's attributes share during one render.
 *
 * <p>Themes, constraints and controls keep state here too. Their packages use this one, so a field of their types would
 * make a cycle, and each keeps its object under its class: see {@link #ofRender} and {@link #ofDialect}.
 */
public final class PageState {
    private static final String NAME = "leaftagsInput";

    public final FieldResolver fields;
    public final Links links;
    public final RequestData requestData;
    public final Messages messages;
    public final String defaultTheme;

    private final Map<Class<?>, Object> keptForDialect;
    private final Map<Class<?>, Object> keptForRender = new HashMap<>();
    final EnclosingForm outside;

    /** The field of the latest control, which its label and its messages need not read again. */
    @Nullable
    FieldAddress latestControl;

    private final List<ValueSource> sources = new ArrayList<>();

    private record ValueSource(String name, FieldValue.Source source) {}

    /** Returns the factory for one dialect's renders, which share what is known of their templates. */
    public static PerRender<PageState> factory(String defaultTheme) {
        Map<Class<?>, Object> keptForDialect = new ConcurrentHashMap<>();
        Outlines.Kept known = new Outlines.Kept();
        return new PerRender<>(
                NAME, PageState.class, context -> new PageState(context, known, keptForDialect, defaultTheme));
    }

    /** Returns the state of the page. A component may have a context of its own, and still stand in the page's form. */
    public static PageState of(ITemplateContext context) {
        return EnclosingForm.current(context).page();
    }

    static PageState ofContext(ITemplateContext context) {
        return (PageState) context.getExpressionObjects().getObject(NAME);
    }

    private PageState(
            ITemplateContext context, Outlines.Kept known, Map<Class<?>, Object> keptForDialect, String defaultTheme) {
        this.keptForDialect = keptForDialect;
        this.defaultTheme = defaultTheme;
        this.messages = new Messages(context);
        this.fields = new FieldResolver(context);
        this.links = new Links(context, known);
        this.requestData = new RequestData(context);
        this.outside = EnclosingForm.outside(this);
    }

    /** Returns this render's one object of a class, which is created when it is first asked for. */
    public <T> T ofRender(Class<T> type, Supplier<T> creation) {
        Object known = keptForRender.get(type);
        return type.cast(known != null ? known : keptForRender.computeIfAbsent(type, unused -> creation.get()));
    }

    /** Returns the one object of a class that all renders of the dialect share, which must be thread-safe. */
    public <T> T ofDialect(Class<T> type, Supplier<T> creation) {
        return type.cast(keptForDialect.computeIfAbsent(type, unused -> creation.get()));
    }

    /** Returns where the most recent control of a name took its value from. */
    public FieldValue.Source sourceOf(String name) {
        for (int i = sources.size() - 1; i >= 0; i--) {
            if (sources.get(i).name.equals(name)) {
                return sources.get(i).source;
            }
        }
        return FieldValue.Source.NONE;
    }

    void noteSource(String name, FieldValue.Source source) {
        sources.add(new ValueSource(name, source));
    }
}
