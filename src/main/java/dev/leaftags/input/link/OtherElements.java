package dev.leaftags.input.link;

import dev.leaftags.input.element.In;
import dev.leaftags.quote.Markup;
import dev.leaftags.template.Tags;
import dev.leaftags.template.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.model.IProcessableElementTag;

/**
 * Notes the elements that have an id and are not ours. No generated id may equal theirs, and a control among them can be
 * the target of a label or a summary.
 *
 * <p>Most pages have no element of ours that would ask. So until one comes, the others only wait in a list.
 */
final class OtherElements {
    private static final Set<String> LABELABLE = Set.of("input", "select", "textarea", "output", "meter", "progress");

    /** A waiting tag takes more memory than its id, so no more than these wait. */
    private static final int MOST_WAITING = 1_000;

    private final Links links;
    private final List<Other> waiting = new ArrayList<>();
    private boolean needed;
    private @Nullable String latestOwnId;

    private record Other(IProcessableElementTag tag, Markup markup, FormLinks form, Vocabulary<In> vocabulary) {}

    OtherElements(Links links) {
        this.links = links;
    }

    void note(IProcessableElementTag tag, Markup markup, FormLinks form, Vocabulary<In> vocabulary) {
        waiting.add(new Other(tag, markup, form, vocabulary));
        if (needed || waiting.size() >= MOST_WAITING) {
            readWaiting();
        }
    }

    /** Takes the very string that one of our elements has as its id, so that the element is not noted twice. */
    void skip(String ownId) {
        latestOwnId = ownId;
    }

    /** Reads the elements that have come so far, and each later one at once. */
    void keepUpToDate() {
        if (!needed) {
            needed = true;
            readWaiting();
        }
    }

    private void readWaiting() {
        waiting.forEach(this::read);
        waiting.clear();
    }

    @SuppressWarnings("ReferenceEquality") // An equal id on another element is a clash.
    private void read(Other other) {
        IProcessableElementTag tag = other.tag;
        String written = tag.getAttributeValue("id");
        if (written == null) {
            return;
        }
        if (written == latestOwnId) {
            latestOwnId = null;
            return;
        }
        String text = other.markup.unescape(written);
        String type = typeOfControl(tag);
        if (type != null) {
            links.promises.noteOtherControl(text);
        }
        Id id = links.ids.written(
                text,
                (problem, cure) -> other.vocabulary.slip(
                        tag, tag.getAttribute("id"), () -> WrongGuess.message(problem, cure, other.vocabulary)));
        if (type != null) {
            String name = other.markup.unescape(Objects.toString(tag.getAttributeValue("name"), written));
            boolean box = type.equals("radio") || type.equals("checkbox");
            other.form.of(name).otherControls.add(new ControlLink(id, name, other.form, links.nextOrder(), box, null));
        }
    }

    /** Returns the type of an element that a label can point at, which may be empty; null for any other element. */
    private static @Nullable String typeOfControl(IProcessableElementTag tag) {
        if (!LABELABLE.contains(Tags.nameOf(tag))) {
            return null;
        }
        String type = Objects.toString(tag.getAttributeValue("type"), "").toLowerCase(Locale.ROOT);
        return type.equals("hidden") ? null : type;
    }
}
