package dev.leaftags.template;

import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.model.IProcessableElementTag;

/**
 * Remembers the latest tag at each place in a template. A cached template hands over the same tags in every render,
 * except where an earlier processor changed one. Bounded and thread-safe.
 */
final class WrittenTags<A extends Enum<A>> {
    private static final int SLOT_BITS = 14;

    /** How many slots a place may take, so that places with the same hash do not drive each other out. */
    private static final int WAYS = 8;

    private final AtomicReferenceArray<@Nullable WrittenTag<A>> slots =
            new AtomicReferenceArray<>((1 << SLOT_BITS) + WAYS);

    @Nullable
    WrittenTag<A> find(IProcessableElementTag tag) {
        int first = firstSlot(tag);
        for (int slot = first; slot < first + WAYS; slot++) {
            WrittenTag<A> known = slots.getAcquire(slot);
            if (known == null || known.tag == tag) {
                return known;
            }
        }
        return null;
    }

    void keep(WrittenTag<A> written) {
        int first = firstSlot(written.tag);
        for (int slot = first; slot < first + WAYS; slot++) {
            WrittenTag<A> known = slots.getAcquire(slot);
            if (known == null || Tags.isSamePlace(known.tag, written.tag)) {
                slots.setRelease(slot, written);
                return;
            }
        }
        // By chance, the tags that are in use come to replace those of templates that are gone.
        slots.setRelease(first + ThreadLocalRandom.current().nextInt(WAYS), written);
    }

    private static int firstSlot(IProcessableElementTag tag) {
        int hash = Objects.hashCode(tag.getTemplateName()) + tag.getLine() * 1_009 + tag.getCol();
        return (hash * 0x9E3779B9) >>> (Integer.SIZE - SLOT_BITS);
    }
}
