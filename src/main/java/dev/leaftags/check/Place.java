package dev.leaftags.check;

import dev.leaftags.input.element.In;
import dev.leaftags.template.Directives;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.IProcessableElementTag;

/**
 * A place in a template, as Thymeleaf's parser counts it.
 *
 * @param subject what stands there, in the words with which a finding starts
 */
record Place(String template, int line, int column, String subject) {

    static Place of(IProcessableElementTag tag, IAttribute attribute) {
        String subject = attribute.getAttributeCompleteName() + " on <" + tag.getElementCompleteName() + ">";
        return attribute.hasLocation()
                ? new Place(attribute.getTemplateName(), attribute.getLine(), attribute.getCol(), subject)
                : new Place(tag.getTemplateName(), tag.getLine(), tag.getCol(), subject);
    }

    static Place of(Directives<In> directives, In attribute) {
        return of(directives.tag(), directives.attribute(attribute));
    }
}
