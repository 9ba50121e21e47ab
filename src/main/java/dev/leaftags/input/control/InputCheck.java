package dev.leaftags.input.control;

import dev.leaftags.input.element.AttributeText;
import dev.leaftags.input.element.In;
import dev.leaftags.quote.HoleText;
import dev.leaftags.template.Directives;
import dev.leaftags.template.Tags;
import java.util.Optional;
import org.thymeleaf.model.IProcessableElementTag;

/**
 * Reads the input dialect's attributes as rendering does, as far as that needs no data.
 */
public final class InputCheck {
    private InputCheck() {}

    /** Returns the element's action, or throws for the first mistake. */
    public static Optional<In> read(Directives<In> directives) {
        In action = Actions.actionOf(directives).orElse(null);
        directives.readWritten(attribute -> attribute.namesAField()
                || attribute == In.EACH
                || attribute == In.NEW_ITEM
                || attribute == In.ATTRIBUTES_TEXT);
        if (directives.has(In.ATTRIBUTES_TEXT)) {
            HoleText text =
                    directives.parse(In.ATTRIBUTES_TEXT, source -> HoleText.parse(source, HoleText.Syntax.MARKUP));
            if (text.onlyHole().isEmpty()) {
                directives.parse(In.ATTRIBUTES_TEXT, unused -> AttributeText.parse(text));
            }
        }
        if (action == In.FIELD || (action != null && action.isControl())) {
            Control.refuseStandard(directives, action);
            IProcessableElementTag tag = directives.tag();
            if (Tags.standard(directives.context(), tag, "type", "attr") == null) {
                Control.refuseOptions(directives, action.kindOn(tag, tag.getAttributeValue("type")));
            }
        }
        if (action == In.SLOT) {
            SlotElement.checkWritten(directives);
        }
        return Optional.ofNullable(action);
    }

    /** Throws if the element's {@code th:replace} discards an attribute that needs the element. */
    public static void readBesideReplace(Directives<In> directives) {
        FragmentNeighbours.checkNothingIsDiscarded(directives);
    }
}
