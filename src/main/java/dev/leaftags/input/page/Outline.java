package dev.leaftags.input.page;

import dev.leaftags.input.element.FieldName;
import dev.leaftags.input.element.FieldPath;
import dev.leaftags.input.element.In;
import dev.leaftags.template.Directives;
import dev.leaftags.template.Expressions;
import dev.leaftags.template.Tags;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.ICloseElementTag;
import org.thymeleaf.model.IElementTag;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.IOpenElementTag;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.model.ITemplateEvent;
import org.thymeleaf.model.IText;

/**
 * What one template holds, read before it is rendered: written ids, controls and error elements.
 *
 * <p>Thymeleaf streams its output, so a label cannot wait for its control, nor a control for its errors. A
 * post-processor could hold output back, but registering one changes how {@code th:utext} works on every page.
 */
public final class Outline {
    static final Outline EMPTY = new Outline();

    private final Map<String, List<Optional<Branch>>> ids = new HashMap<>();
    private final NavigableMap<Long, Stretch> stretches =
            new TreeMap<>(Map.of(Long.MIN_VALUE, new Stretch(false, null, new HashMap<>())));
    private final Set<Long> wrappingLabels = new HashSet<>();
    private @Nullable IElementTag openLabel;
    private boolean mayHideErrors;

    private final NavigableMap<Long, FieldElement> inOrder = new TreeMap<>();

    /**
     * A part of the template that begins at its start, or at the start or the end of a form.
     *
     * @param name the form's name, if one is written out
     */
    private record Stretch(boolean isForm, @Nullable String name, Map<String, Namesakes> fields) {}

    private Outline() {}

    Outline(IModel template, Directives<In> reader) {
        Deque<Optional<Branch>> open = new ArrayDeque<>(List.of(Optional.empty()));
        for (int i = 0; i < template.size(); i++) {
            FieldElement label = openLabel == null ? null : inOrder.get(position(openLabel));
            if (label != null && template.get(i) instanceof IText part) {
                label.text = (label.text + reader.markup().unescape(part.getText())).replaceAll("\\s+", " ");
            }
            if (!(template.get(i) instanceof IElementTag tag)) {
                continue;
            }
            if (tag.getElementCompleteName().equalsIgnoreCase("form")) {
                // One tag may end several forms that were left open.
                stretches.putIfAbsent(
                        position(tag), new Stretch(!stretchAt(tag).isForm, formName(tag, reader), new HashMap<>()));
            } else if (tag.getElementCompleteName().equalsIgnoreCase("label")) {
                openLabel = tag instanceof IOpenElementTag ? tag : null;
            }
            Branch outer = open.element().orElse(null);
            if (tag instanceof IProcessableElementTag start) {
                add(start, Branch.of(outer, start, reader, false), reader);
            }
            if (tag instanceof IOpenElementTag start) {
                open.push(Optional.ofNullable(Branch.of(outer, start, reader, true)));
            } else if (tag instanceof ICloseElementTag end && !end.isUnmatched() && open.size() > 1) {
                open.pop();
            }
        }
    }

    private static @Nullable String formName(IElementTag tag, Directives<In> reader) {
        String name = tag instanceof IProcessableElementTag start
                ? start.getAttributeValue(
                        reader.vocabulary().prefix(), In.NAME.declaration().name())
                : null;
        return name == null || Expressions.isExpression(name)
                ? null
                : reader.markup().unescape(name);
    }

    private Stretch stretchAt(IElementTag tag) {
        return stretches.floorEntry(position(tag)).getValue();
    }

    private void add(IProcessableElementTag tag, @Nullable Branch branch, Directives<In> reader) {
        // Beside a computed id, the written one is only for the prototype.
        if (tag.getAttributeValue("id") != null && Tags.standard(reader.context(), tag, "id") == null) {
            ids.computeIfAbsent(reader.markup().unescape(tag.getAttributeValue("id")), unused -> new ArrayList<>())
                    .add(Optional.ofNullable(branch));
        }
        IAttribute insertion = Tags.standard(reader.context(), tag, "insert", "replace", "include");
        if (insertion != null) {
            mayHideErrors |= stretchAt(tag).isForm;
            inOrder.put(
                    position(tag),
                    FieldElement.inserting(
                            reader.context(),
                            tag,
                            reader.markup().unescape(Objects.toString(insertion.getValue(), ""))));
        }
        for (IAttribute attribute : tag.getAllAttributes()) {
            In action = reader.vocabulary().identify(attribute);
            if (action != null && action.namesAField() && attribute.getValue() != null) {
                String written = reader.markup().unescape(attribute.getValue());
                String row = tag.getAttributeValue(
                        reader.vocabulary().prefix(), In.ROW.declaration().name());
                FieldElement field = new FieldElement(
                        reader.context(),
                        action,
                        tag,
                        branch,
                        FieldPath.sourceOf(written),
                        row == null ? null : reader.markup().unescape(row));
                inOrder.put(position(tag), field);
                for (String name : new HashSet<>(List.of(FieldName.written(written), FieldPath.sourceOf(written)))) {
                    stretchAt(tag)
                            .fields
                            .computeIfAbsent(name, unused -> new Namesakes())
                            .add(field, reader.context());
                }
                if (openLabel != null && field.kind().isLabelable()) {
                    wrappingLabels.add(position(openLabel));
                }
            }
        }
    }

    static long position(ITemplateEvent event) {
        return ((long) event.getLine() << Integer.SIZE) + event.getCol();
    }

    boolean hasIds() {
        return !ids.isEmpty();
    }

    /** Returns whether the template writes an id on an element that is sure to be rendered. */
    boolean hasId(String id, ITemplateContext context) {
        List<Optional<Branch>> places = ids.get(id);
        return places != null
                && places.stream()
                        .anyMatch(branch -> Branch.outlook(branch.orElse(null), context) == Branch.Outlook.RENDERED);
    }

    /** Returns whether a form inserts a fragment, in which an errors element may stand unseen. */
    boolean mayHideErrors() {
        return mayHideErrors;
    }

    /** Returns the elements whose field name is written this way, in the same form as an element of this template. */
    public Namesakes near(String source, IProcessableElementTag tag) {
        return stretchAt(tag).fields.getOrDefault(source, Namesakes.NONE);
    }

    List<FieldElement> all() {
        return List.copyOf(inOrder.values());
    }

    /** Returns the name that is written on the form around an element of this template, if any. */
    public @Nullable String formNameAt(IProcessableElementTag tag) {
        return stretchAt(tag).name;
    }

    /** Returns the elements of the form that an element is in; outside a form, all. */
    List<FieldElement> formAt(IProcessableElementTag tag) {
        Long end = stretchAt(tag).isForm ? stretches.higherKey(position(tag)) : null;
        return end == null
                ? all()
                : List.copyOf(
                        inOrder.subMap(stretches.floorKey(position(tag)), end).values());
    }

    /** Returns whether a label of this template has a control inside it. */
    public boolean wraps(IProcessableElementTag label) {
        return wrappingLabels.contains(position(label));
    }
}
