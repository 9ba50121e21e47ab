package dev.leaftags.input.theme;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The neighbouring parts of a row that belong so closely to its control that the author's markup stands outside them. */
record JoinedParts(Part.Element first, Part.Element last) {
    /** Finds the control with its affixes, or the list of a row's options. A label counts if it follows the control. */
    static JoinedParts of(Part.Element root, boolean withLabel) {
        if (root.find(Slot.OPTION) != null) {
            return in(root, EnumSet.of(Slot.OPTION));
        }
        Set<Slot> slots = EnumSet.of(Slot.CONTROL, Slot.PREFIX, Slot.SUFFIX);
        Part.Element leading = root.find(part -> part.slot() == Slot.CONTROL || part.slot() == Slot.LABEL);
        if (withLabel || (leading != null && (leading.slot() == Slot.CONTROL || leading.surroundsControl()))) {
            slots.add(Slot.LABEL);
        }
        return in(root, slots);
    }

    @SuppressWarnings("ReferenceEquality") // Two parts may be equal.
    private static JoinedParts in(Part.Element parent, Set<Slot> slots) {
        List<Part.Element> holders = parent.elements().stream()
                .filter(child ->
                        slots.contains(child.slot()) || child.find(part -> slots.contains(part.slot())) != null)
                .toList();
        Part.Element first = holders.get(0);
        if (holders.size() > 1 || slots.contains(first.slot()) || first.when() == Part.Condition.AFFIX) {
            return new JoinedParts(first, holders.get(holders.size() - 1));
        }
        // An element that holds nothing else is there to join them.
        JoinedParts inner = in(first, slots);
        List<Part.Element> children = first.elements();
        boolean holdsNothingElse = children.get(0) == inner.first && children.get(children.size() - 1) == inner.last;
        return holdsNothingElse && (children.size() > 1 || inner.first.slot() == Slot.OPTION)
                ? new JoinedParts(first, first)
                : inner;
    }
}
