package dev.leaftags.input.link;

import dev.leaftags.input.ahead.ControlsAhead;
import dev.leaftags.input.ahead.Foreseen;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.BindingResult;

/** The ids that were given to elements before those were rendered. One that turns out wrong is a slip. */
final class Promises {
    private final Ids ids;
    private final Map<Key, Promise> open = new LinkedHashMap<>();

    private enum Kind {
        LABEL("its control"),
        SUMMARY("the control of \"%s\""),
        MESSAGES("its messages");

        private final String target;

        Kind(String target) {
            this.target = target;
        }
    }

    /** The owner is a form, or for a summary the identity of a binding: two bindings are equal by their content. */
    private record Key(Kind kind, Object owner, String name) {
        static Key ofSummary(@Nullable BindingResult binding, String name) {
            return new Key(Kind.SUMMARY, System.identityHashCode(binding), name);
        }

        String target() {
            return kind.target.replace("%s", name);
        }
    }

    /** The label is the one that a summary has shown, if it took that from the template. */
    private record Promise(Id id, Standpoint by, @Nullable String label) {}

    Promises(Ids ids) {
        this.ids = ids;
    }

    Id forLabel(Standpoint at, String name, @Nullable BindingResult binding, @Nullable Foreseen control) {
        Promise ofSummary = open.get(Key.ofSummary(binding, name));
        return open.computeIfAbsent(
                        new Key(Kind.LABEL, at.form.closed(), name),
                        unused -> new Promise(
                                ofSummary != null ? ofSummary.id : controlId(at, at.formName(), name, control, true),
                                at,
                                null))
                .id;
    }

    Id forSummary(
            Standpoint at,
            String name,
            @Nullable BindingResult binding,
            ControlsAhead.Found found,
            @Nullable String label) {
        Promise ofLabel = open.get(new Key(Kind.LABEL, at.form.closed(), name));
        Foreseen control = found.control();
        String form = control == null || control.formName() == null ? at.formName() : control.formName();
        return open.computeIfAbsent(
                        Key.ofSummary(binding, name),
                        unused -> new Promise(
                                ofLabel != null ? ofLabel.id : controlId(at, form, name, control, found.exact()),
                                at,
                                label))
                .id;
    }

    private Id controlId(Standpoint at, @Nullable String form, String name, @Nullable Foreseen control, boolean exact) {
        String written = control == null || !exact ? null : control.writtenId();
        return written != null
                ? new Id(written, true, null)
                : ids.forControl(form, name, control != null && control.kind().isBox(), at);
    }

    Id forMessages(Standpoint at, String name, Foreseen messages) {
        return open.computeIfAbsent(new Key(Kind.MESSAGES, at.form.closed(), name), unused -> {
                    String written = messages.writtenId();
                    return new Promise(
                            written != null ? new Id(written, true, null) : ids.forErrors(at.formName(), name, at),
                            at,
                            null);
                })
                .id;
    }

    /** Returns the id that was promised to a field's next control, once; else null. */
    @Nullable
    Id claimForControl(
            FormLinks form,
            String name,
            @Nullable BindingResult binding,
            @Nullable String writtenId,
            @Nullable Supplier<@Nullable String> rowLabel) {
        if (open.isEmpty()) {
            return null;
        }
        Id ofLabel = claim(new Key(Kind.LABEL, form.closed(), name), writtenId, null);
        Id ofSummary = claim(
                Key.ofSummary(binding, name),
                writtenId != null || ofLabel == null ? writtenId : ofLabel.text,
                rowLabel == null ? null : rowLabel.get());
        return ofLabel != null ? ofLabel : ofSummary;
    }

    @Nullable
    Id claimForMessages(FormLinks form, String name, @Nullable String writtenId) {
        return open.isEmpty() ? null : claim(new Key(Kind.MESSAGES, form.closed(), name), writtenId, null);
    }

    private @Nullable Id claim(Key key, @Nullable String writtenId, @Nullable String label) {
        Promise promise = open.remove(key);
        if (promise == null) {
            return null;
        }
        if (writtenId != null && !writtenId.equals(promise.id.text)) {
            promise.by.report(
                    "it comes before " + key.target() + ", and could not know its id \"" + writtenId + "\"",
                    (key.kind == Kind.LABEL ? ", or give that label a for attribute" : ""));
        } else if (label != null && promise.label != null && !label.strip().equals(promise.label)) {
            promise.by.report(
                    "it comes before " + key.target() + ", and could not know its label \"" + label + "\"", "");
        }
        if (writtenId != null) {
            promise.id.markAsWritten();
        }
        return promise.id;
    }

    /** Notes that a control which is not ours has the given id, as the one with {@code th:field} would. */
    void noteOtherControl(String id) {
        open.values().removeIf(promise -> {
            boolean kept = promise.id.text.equals(id);
            if (kept) {
                promise.id.markAsWritten();
            }
            return kept;
        });
    }

    /** Reports the promises that no element has claimed. */
    void reportUnkept() {
        open.forEach((key, promise) -> promise.by.report(
                "it points at \"" + promise.id.text + "\" for " + key.target() + ", which was then not rendered", ""));
    }
}
