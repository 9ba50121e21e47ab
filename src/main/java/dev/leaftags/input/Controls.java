package dev.leaftags.input;

import dev.leaftags.template.Fields;
import dev.leaftags.template.PerRender;
import dev.leaftags.value.FieldValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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
    private final List<Shown> shown = new ArrayList<>();

    private record Shown(String name, FieldValue.Source source) {}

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
        for (int i = shown.size() - 1; i >= 0; i--) {
            if (shown.get(i).name.equals(name)) {
                return shown.get(i).source.name().toLowerCase(Locale.ROOT);
            }
        }
        return "none";
    }

    void record(String name, FieldValue.Source source) {
        shown.add(new Shown(name, source));
    }
}
