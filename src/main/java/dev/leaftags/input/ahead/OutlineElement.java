package dev.leaftags.input.ahead;

import dev.leaftags.input.element.In;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.model.ITemplateEvent;

/** An element as its template has it. */
final class OutlineElement {
    final IProcessableElementTag tag;
    final @Nullable OutlineElement parent;
    final long start;

    /** The position of the end tag. */
    long end;

    /** The action that names a field, if the element has one. */
    @Nullable
    In action;

    /** The field's name as it is written below its bean. */
    String source = "";

    /** The fragment expression that the element inserts, if any. */
    @Nullable
    String insertion;

    /** Whether this is a {@code form} element or a named wrapper, whose labels and controls keep to themselves. */
    boolean isForm;

    /** Whether it or an element inside it names a field or inserts a fragment. */
    boolean hasFieldsInside;

    /** A label's own text. */
    String text = "";

    OutlineElement(IProcessableElementTag tag, @Nullable OutlineElement parent) {
        this.tag = tag;
        this.parent = parent;
        this.start = position(tag);
        this.end = start;
    }

    static long position(ITemplateEvent event) {
        return ((long) event.getLine() << Integer.SIZE) + event.getCol();
    }

    /** Returns whether another element is this one, or stands inside it. */
    boolean contains(@Nullable OutlineElement other) {
        return other != null && other.start >= start && other.start <= end;
    }

    /** Returns the nearest form at or around this element. */
    @Nullable
    OutlineElement form() {
        return isForm ? this : parent == null ? null : parent.form();
    }
}
