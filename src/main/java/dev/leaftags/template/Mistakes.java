package dev.leaftags.template;

import org.jspecify.annotations.Nullable;
import org.thymeleaf.exceptions.TemplateProcessingException;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.IProcessableElementTag;

/** Builds exceptions that name the template, the line and the attribute. */
public final class Mistakes {

    private Mistakes() {}

    /** Returns the exception for a problem with an attribute. The text should end with the cure. */
    public static TemplateProcessingException at(IProcessableElementTag tag, IAttribute attribute, String problem) {
        return at(tag, attribute, problem, null);
    }

    static TemplateProcessingException at(
            IProcessableElementTag tag, IAttribute attribute, String problem, @Nullable Throwable cause) {
        String message =
                attribute.getAttributeCompleteName() + " on <" + tag.getElementCompleteName() + ">: " + problem;
        return attribute.hasLocation()
                ? new TemplateProcessingException(
                        message, attribute.getTemplateName(), attribute.getLine(), attribute.getCol(), cause)
                : new TemplateProcessingException(message, tag.getTemplateName(), tag.getLine(), tag.getCol(), cause);
    }
}
