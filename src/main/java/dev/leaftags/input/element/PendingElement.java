package dev.leaftags.input.element;

import dev.leaftags.quote.Markup;
import dev.leaftags.template.Directives;
import dev.leaftags.template.Tags;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.exceptions.TemplateProcessingException;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.IElementTagStructureHandler;

/** An element with one of our actions, while its output attributes are being decided. */
public final class PendingElement {

    private final Directives<In> directives;
    private final In action;
    private final In kind;
    private final IElementTagStructureHandler handler;
    private final Markup markup;

    private final List<Change> changes;

    /** An attribute's new plain value; null removes it. There are only a few, so a list beats a map. */
    record Change(String name, @Nullable String value) {}

    private PendingElement(PendingElement original) {
        this.directives = original.directives;
        this.action = original.action;
        this.handler = original.handler;
        this.markup = original.markup;
        this.kind = original.kind;
        this.changes = new ArrayList<>(original.changes.size() + 4);
        for (int i = 0; i < original.changes.size(); i++) {
            changes.add(original.changes.get(i));
        }
    }

    public PendingElement(Directives<In> directives, In action, IElementTagStructureHandler handler) {
        this.directives = directives;
        this.action = action;
        this.handler = handler;
        this.markup = directives.markup();
        this.changes = new ArrayList<>();
        this.kind = action == In.FIELD ? action.kindOn(directives.tag(), get("type")) : action;
    }

    public Directives<In> directives() {
        return directives;
    }

    public IProcessableElementTag tag() {
        return directives.tag();
    }

    public In action() {
        return action;
    }

    /** Returns the action, or for {@code in:field} the one that suits the element. */
    public In kind() {
        return kind;
    }

    /** Returns whether the element follows the rules of {@code th:field}. */
    public boolean isStrict() {
        return action == In.FIELD;
    }

    /** Returns the first of the named {@code th:} attributes that was written on the element, or null. */
    public @Nullable IAttribute standard(String... names) {
        return Tags.standard(context(), Tags.original(context(), directives.tag()), names);
    }

    public IElementTagStructureHandler handler() {
        return handler;
    }

    public ITemplateContext context() {
        return directives.context();
    }

    public Markup markup() {
        return markup;
    }

    public TemplateProcessingException mistake(String problem) {
        return directives.mistake(action, problem);
    }

    /** Reports a {@linkplain Directives#slip slip} in the action's attribute. */
    public void slip(Supplier<String> problem) {
        directives.slip(action, problem);
    }

    /** Logs a {@linkplain Directives#warn problem of data} for the action's attribute. */
    public void warn(String problem) {
        directives.warn(action, problem);
    }

    /** Returns an attribute's name as an author writes it. */
    public String spell(In attribute) {
        return directives.vocabulary().spell(attribute);
    }

    /** Returns an attribute's plain value; empty if it has none, null if it is absent. */
    public @Nullable String get(String name) {
        int changed = indexOf(name);
        if (changed >= 0) {
            return changes.get(changed).value;
        }
        for (IAttribute attribute : directives.others()) {
            if (isSame(name, attribute.getAttributeCompleteName())) {
                return attribute.getValue() == null ? "" : markup.unescape(attribute.getValue());
            }
        }
        return null;
    }

    public boolean has(String name) {
        return get(name) != null;
    }

    /** Sets an attribute to a plain value, or removes it. */
    public void set(String name, @Nullable String value) {
        int known = indexOf(name);
        if (known < 0) {
            changes.add(new Change(name, value));
        } else {
            changes.set(known, new Change(name, value));
        }
    }

    public void setIfAbsent(String name, String value) {
        if (!has(name)) {
            set(name, value);
        }
    }

    /** Adds words to a list such as {@code class}, but not those that are there. */
    public void addWords(String name, String more) {
        if (!more.isEmpty()) {
            String words = Objects.toString(get(name), "").strip();
            set(
                    name,
                    words.isEmpty()
                            ? more
                            : Stream.of((words + " " + more).split("\\s+"))
                                    .distinct()
                                    .collect(Collectors.joining(" ")));
        }
    }

    /** Returns the element as it is now, to be changed and written apart from this one. */
    public PendingElement copy() {
        return new PendingElement(this);
    }

    /** Returns the attributes in which this differs from an earlier drawing of the same element. */
    public Map<String, @Nullable String> changesSince(PendingElement earlier) {
        Map<String, @Nullable String> different = new LinkedHashMap<>();
        for (Change change : changes) {
            if (!Objects.equals(change.value, earlier.get(change.name))) {
                different.put(change.name, change.value);
            }
        }
        return different;
    }

    List<Change> changes() {
        return changes;
    }

    /** Returns where an attribute stands among the changes, or -1. */
    int indexOf(String name) {
        for (int i = 0; i < changes.size(); i++) {
            if (isSame(name, changes.get(i).name)) {
                return i;
            }
        }
        return -1;
    }

    /** Most names differ in length or in their first letter, which is quicker to see than letter case. */
    private static boolean isSame(String name, String other) {
        return name.length() == other.length()
                && (name.charAt(0) | ' ') == (other.charAt(0) | ' ')
                && (name.equals(other) || name.equalsIgnoreCase(other));
    }
}
