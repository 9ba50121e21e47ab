package dev.leaftags.input.link;

import dev.leaftags.input.hold.HeldOutput;
import org.jspecify.annotations.Nullable;

/** The id of one element. A generated one changes if the author's own turns up later in the same held form. */
public final class Id {
    String text;
    boolean generated;

    /** The output that a generated id stands in, if that was held. */
    final @Nullable HeldOutput hold;

    /** The last suffix that was tried for another element that wanted this id. */
    int lastSuffix = 1;

    Id(String text, boolean generated, @Nullable HeldOutput hold) {
        this.text = text;
        this.generated = generated;
        this.hold = hold;
    }

    /** Notes that the element to which this id was promised has one by its author, so that the two do not clash. */
    void markAsWritten() {
        generated = false;
    }

    public String text() {
        return text;
    }
}
