package dev.leaftags.input.link;

import dev.leaftags.input.ahead.Foreseen;
import dev.leaftags.input.element.FieldName;
import dev.leaftags.input.element.In;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.BindingResult;

/** Finds the element that shows the messages of one invalid control. */
public final class MessagesLink {
    private final Standpoint at;
    private final FieldName name;
    private final @Nullable BindingResult binding;
    private final FieldLinks field;
    private final @Nullable Id previous;

    /** The messages of {@code emails[0]} may be shown with those of {@code emails}, which this link finds; else it is null. */
    private final @Nullable MessagesLink ofContainer;

    private @Nullable Id next;

    /** An element that shows messages. */
    record Target(Id id, @Nullable BindingResult binding) {}

    public MessagesLink(Standpoint at, FieldName name, @Nullable BindingResult binding) {
        this.at = at;
        this.name = name;
        this.binding = binding;
        this.field = at.form.of(name.name());
        this.previous = idOf(field.latestMessages);
        int index = name.name().endsWith("]") ? name.name().lastIndexOf('[') : -1;
        this.ofContainer = index <= 0
                ? null
                : new MessagesLink(
                        at,
                        new FieldName(
                                name.source().replaceFirst("\\[[^\\[]*$", ""),
                                name.name().substring(0, index),
                                false),
                        binding);
        field.messagesComeFirst = Objects.requireNonNullElse(field.messagesComeFirst, false);
        field.waitingForMessages.add(this);
    }

    /** Notes an element that shows a field's messages, and returns its id. */
    public static Id note(Standpoint at, String name, @Nullable BindingResult binding, @Nullable String writtenId) {
        Id promised = at.links.promises.claimForMessages(at.form, name, writtenId);
        Ids ids = at.links.ids;
        Id id = writtenId != null
                ? ids.written(writtenId, at)
                : promised != null ? ids.adopt(promised) : ids.forErrors(at.formName(), name, at);
        at.form.of(name).add(new Target(id, binding));
        return id;
    }

    void noteNext(Target messages) {
        next = idOf(messages);
    }

    private @Nullable Id idOf(@Nullable Target messages) {
        return messages != null && messages.binding == binding ? messages.id : null;
    }

    /** Returns the id of the messages, or null if no element shows them. */
    public @Nullable Id decide() {
        Id own = previous != null && (next == null || Objects.equals(field.messagesComeFirst, true)) ? previous : next;
        if (own == null && field.outer != null) {
            own = idOf(field.outer.latestMessages);
        }
        Foreseen foreseen = own != null || at.seesWholeForm()
                ? null
                : at.ahead().next(name, seen -> seen.kind() == In.ERRORS && seen.keepsItsTags());
        if (foreseen != null) {
            return at.links.promises.forMessages(at, name.name(), foreseen);
        }
        return own != null || ofContainer == null ? own : ofContainer.decide();
    }
}
