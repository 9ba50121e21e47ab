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
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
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
    /** The elements by their field's name, for each stretch that begins at the start or the end of a form. */
    private final NavigableMap<Long, Map<String, List<FieldElement>>> fields =
            new TreeMap<>(Map.of(0L, new HashMap<>()));

    private final NavigableSet<Long> formEdges = new TreeSet<>();
    private final Map<Long, String> formNames = new HashMap<>();
    private final Set<Long> wrappingLabels = new HashSet<>();
    private @Nullable IElementTag openLabel;
    private boolean mayHideErrors;

    private final NavigableMap<Long, FieldElement> inOrder = new TreeMap<>();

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
                formEdges.add(position(tag));
                fields.put(position(tag), new HashMap<>());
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
        fields.values().forEach(byName -> byName.replaceAll((name, elements) -> List.copyOf(elements)));
    }

    private void add(IProcessableElementTag tag, @Nullable Branch branch, Directives<In> reader) {
        // Beside a computed id, the written one is only for the prototype.
        if (tag.getAttributeValue("id") != null && Tags.standard(reader.context(), tag, "id") == null) {
            ids.computeIfAbsent(reader.markup().unescape(tag.getAttributeValue("id")), unused -> new ArrayList<>())
                    .add(Optional.ofNullable(branch));
        }
        String formName = tag.getAttributeValue(
                reader.vocabulary().prefix(), In.NAME.declaration().name());
        if (formName != null && !Expressions.isExpression(formName)) {
            formNames.put(position(tag), reader.markup().unescape(formName));
        }
        IAttribute insertion = Tags.standard(reader.context(), tag, "insert", "replace", "include");
        if (insertion != null) {
            mayHideErrors |= formEdges.size() % 2 == 1;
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
                    fields.lastEntry()
                            .getValue()
                            .computeIfAbsent(name, unused -> new ArrayList<>())
                            .add(field);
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
    public List<FieldElement> near(String source, IProcessableElementTag tag) {
        Map.Entry<Long, Map<String, List<FieldElement>>> form = fields.floorEntry(position(tag));
        return form == null ? List.of() : form.getValue().getOrDefault(source, List.of());
    }

    List<FieldElement> all() {
        return List.copyOf(inOrder.values());
    }

    /** Returns the name that is written on the form around an element of this template, if any. */
    public @Nullable String formNameAt(IProcessableElementTag tag) {
        return formNames.get(formEdges.floor(position(tag)));
    }

    /** Returns the elements of the form that an element is in; outside a form, all. */
    List<FieldElement> formAt(IProcessableElementTag tag) {
        boolean inside = formEdges.headSet(position(tag), true).size() % 2 == 1;
        Long start = inside ? formEdges.floor(position(tag)) : null;
        Long end = start == null ? null : formEdges.higher(start);
        return end == null ? all() : List.copyOf(inOrder.subMap(start, end).values());
    }

    /** Returns whether a label of this template has a control inside it. */
    public boolean wraps(IProcessableElementTag label) {
        return wrappingLabels.contains(position(label));
    }
}
