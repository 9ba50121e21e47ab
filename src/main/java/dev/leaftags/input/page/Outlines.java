package dev.leaftags.input.page;

import dev.leaftags.input.element.FieldName;
import dev.leaftags.input.element.In;
import dev.leaftags.template.Directives;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.exceptions.TemplateInputException;
import org.thymeleaf.model.IProcessableElementTag;

/** The outlines of the templates that take part in one render. */
public final class Outlines {
    private static final Pattern INSERTED = Pattern.compile("\\s*(?:~\\{)?\\s*([\\w/.-]+)?\\s*(?:::|}|$(?<=\\w))");

    private final PerTemplate<Outline> known;

    private final ITemplateContext context;
    private final Map<String, Outline> byTemplate = new HashMap<>();
    private final List<Outline> withIds = new ArrayList<>();

    Outlines(ITemplateContext context, PerTemplate<Outline> known) {
        this.known = known;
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
        byTemplate.computeIfAbsent(
                template,
                name -> known.get(context, name, model -> model == null ? Outline.EMPTY : new Outline(model, element)));
    }

    /** Returns the outline of the template that an element inserts from, if its name is written out. */
    Outline insertedBy(FieldElement element, Directives<In> reader) {
        Matcher name = INSERTED.matcher(Objects.toString(element.insertion(), ""));
        if (!name.lookingAt()) {
            return Outline.EMPTY;
        }
        try {
            String template = name.group(1) == null || name.group(1).equals("this")
                    ? element.tag().getTemplateName()
                    : name.group(1);
            return known.get(context, template, model -> model == null ? Outline.EMPTY : new Outline(model, reader));
        } catch (TemplateInputException neverRendered) {
            return Outline.EMPTY;
        }
    }

    boolean hasId(String id) {
        for (int i = 0; i < withIds.size(); i++) {
            if (withIds.get(i).hasId(id, context)) {
                return true;
            }
        }
        return false;
    }

    public boolean mayHideErrors() {
        return byTemplate.values().stream().anyMatch(Outline::mayHideErrors);
    }

    /** Returns the elements for a field in the same form and template. */
    Namesakes near(Directives<In> element, FieldName name) {
        include(element);
        return of(element.tag()).near(name.source(), element.tag());
    }

    /** Returns a field's next control that a label can point at. */
    public @Nullable FieldElement controlAhead(Directives<In> element, FieldName name) {
        return ahead(element, name, near -> near.labelable);
    }

    /** Returns the next element that shows a field's messages. */
    public @Nullable FieldElement messagesAhead(Directives<In> element, FieldName name) {
        return ahead(element, name, near -> near.messages);
    }

    /** Looks later in the same form, and then in the templates that inserted this one. */
    private @Nullable FieldElement ahead(
            Directives<In> element, FieldName name, Function<Namesakes, List<FieldElement>> wanted) {
        Outline own = of(element.tag());
        FieldElement near = ahead(own, element.tag(), name, wanted);
        if (near != null) {
            return near;
        }
        List<IProcessableElementTag> open = context.getElementStack();
        for (int i = open.size() - 1; i >= 0; i--) {
            Outline outer = of(open.get(i));
            FieldElement far = outer == own ? null : ahead(outer, open.get(i), name, wanted);
            if (far != null) {
                return far;
            }
        }
        return null;
    }

    private @Nullable FieldElement ahead(
            Outline outline,
            IProcessableElementTag from,
            FieldName name,
            Function<Namesakes, List<FieldElement>> wanted) {
        FieldElement next = Namesakes.next(wanted.apply(outline.near(name.source(), from)), from, context);
        return next != null || name.source().equals(name.name())
                ? next
                : Namesakes.next(wanted.apply(outline.near(name.name(), from)), from, context);
    }

    public Outline of(IProcessableElementTag tag) {
        return byTemplate.getOrDefault(tag.getTemplateName(), Outline.EMPTY);
    }
}
