package dev.leaftags.input;

import dev.leaftags.template.Fields;
import dev.leaftags.template.PerRender;
import dev.leaftags.value.FieldValue;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.thymeleaf.context.ITemplateContext;

/**
 * The expression object {@code #controls}: what the controls of the current render have done so far.
 *
 * <p>Templates call {@link #source}. The dialect creates the instances.
 */
public final class Controls {
    static final PerRender<Controls> PER_RENDER = new PerRender<>("controls", Controls.class, Controls::new);

    final Fields fields;
    final Outlines outlines;
    final Ids ids;
    final RequestData requestData;
    final Surroundings outside = Surroundings.outside();
    private final Map<String, FieldValue.Source> sources = new HashMap<>();

    private Controls(ITemplateContext context) {
        this.fields = new Fields(context);
        this.outlines = new Outlines(context);
        this.ids = new Ids(context.getIdentifierSequences(), outlines);
        this.requestData = new RequestData(context);
    }

    /**
     * Tells where the most recent control of a name took its value from.
     *
     * @return {@code rejected}, {@code bean}, {@code request}, {@code default}, or {@code none} if there was no value
     *     or no such control
     */
    public String source(String name) {
        return sources.getOrDefault(name, FieldValue.Source.NONE).name().toLowerCase(Locale.ROOT);
    }

    void record(String name, FieldValue.Source source) {
        sources.put(name, source);
    }
}
