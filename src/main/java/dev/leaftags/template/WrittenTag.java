package dev.leaftags.template;

import java.util.List;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.IProcessableElementTag;

/** What a tag fixes for all renders. */
final class WrittenTag<A extends Enum<A>> {
    final IProcessableElementTag tag;
    final OwnAttributes<A> own;

    /** The attributes that are not the dialect's. */
    final List<IAttribute> others;

    final Readings readings = new Readings();

    WrittenTag(IProcessableElementTag tag, OwnAttributes<A> own, List<IAttribute> others) {
        this.tag = tag;
        this.own = own;
        this.others = others;
    }
}
