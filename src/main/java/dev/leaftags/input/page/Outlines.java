package dev.leaftags.input.page;

import dev.leaftags.input.element.FieldName;
import dev.leaftags.input.element.In;
import dev.leaftags.template.Directives;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.IProcessableElementTag;

/** The outlines of the templates that take part in one render. */
public final class Outlines {
    /** Keyed by the parsed template, so an outline lives exactly as long as Thymeleaf caches that. */
    private static final Map<IModel, Outline> KNOWN = Collections.synchronizedMap(new WeakHashMap<>());

    private final ITemplateContext context;
    private final Map<String, Outline> byTemplate = new HashMap<>();
    private final List<Outline> withIds = new ArrayList<>();

    Outlines(ITemplateContext context) {
        this.context = context;
    }

    /** Takes in the template of an element, and those that led to it. */
    public void include(Directives<In> element) {
        String template = element.tag().getTemplateName();
        if (template != null && !byTemplate.containsKey(template)) {
            include(template, element);
            context.getTemplateStack().forEach(outer -> include(outer.getTemplate(), element));
            withIds.clear();
            withIds.addAll(byTemplate.values());
            withIds.removeIf(outline -> !outline.hasIds());
        }
    }

    private void include(String template, Directives<In> element) {
        byTemplate.computeIfAbsent(template, name -> {
            IModel model = context.getConfiguration()
                    .getTemplateManager()
                    .parseStandalone(context, name, null, context.getTemplateMode(), true, false);
            return model == null ? Outline.EMPTY : KNOWN.computeIfAbsent(model, parsed -> new Outline(parsed, element));
        });
    }

    boolean hasId(String id) {
        for (int i = 0; i < withIds.size(); i++) {
            if (withIds.get(i).hasId(id)) {
                return true;
            }
        }
        return false;
    }

    public boolean mayHideErrors() {
        return byTemplate.values().stream().anyMatch(Outline::mayHideErrors);
    }

    /** Returns the next element for a field: later in the same form, else in a template that inserted this one. */
    public Outline.@Nullable FieldElement ahead(Directives<In> element, FieldName name, Predicate<In> wanted) {
        Outline own = of(element.tag());
        Outline.FieldElement near = ahead(own, element.tag(), name, wanted);
        if (near != null) {
            return near;
        }
        List<IProcessableElementTag> open = context.getElementStack();
        for (int i = open.size() - 1; i >= 0; i--) {
            Outline outer = of(open.get(i));
            Outline.FieldElement far = outer == own ? null : ahead(outer, open.get(i), name, wanted);
            if (far != null) {
                return far;
            }
        }
        return null;
    }

    private static Outline.@Nullable FieldElement ahead(
            Outline outline, IProcessableElementTag from, FieldName name, Predicate<In> wanted) {
        for (String spelling : List.of(name.source(), name.name())) {
            for (Outline.FieldElement field : outline.near(spelling, from)) {
                if (wanted.test(field.action()) && Outline.follows(field, from)) {
                    return field;
                }
            }
        }
        return null;
    }

    public Outline of(IProcessableElementTag tag) {
        return byTemplate.getOrDefault(tag.getTemplateName(), Outline.EMPTY);
    }
}
