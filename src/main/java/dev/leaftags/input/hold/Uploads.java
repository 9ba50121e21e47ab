package dev.leaftags.input.hold;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.thymeleaf.model.IModelFactory;
import org.thymeleaf.model.IOpenElementTag;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.model.ITemplateEvent;

/** Gives a held POST form the encoding that its file control needs. */
public final class Uploads {
    /** Where the start tags of the forms with a file control stand in the output. */
    private final Set<Integer> forms = new HashSet<>();

    private int latestForm = -1;
    private boolean ours;

    /** Notes that an attribute of ours has been rendered, without which a form stays as it is. */
    public void noteOurs() {
        ours = true;
    }

    /** Notes a file control, and returns whether its form is in this output. */
    public boolean noteFileControl() {
        if (latestForm >= 0) {
            forms.add(latestForm);
        }
        return latestForm >= 0;
    }

    void noteTag(IProcessableElementTag tag, int position) {
        String name = tag.getElementCompleteName();
        if (name.equalsIgnoreCase("form")) {
            latestForm = position;
        } else if (name.equalsIgnoreCase("input")
                && "file".equalsIgnoreCase(tag.getAttributeValue("type"))
                && !tag.hasAttribute("form")) {
            noteFileControl();
        }
    }

    void addEncodings(List<ITemplateEvent> events, IModelFactory factory) {
        for (int position : forms) {
            if (ours && events.get(position) instanceof IOpenElementTag form && lacksEncoding(form)) {
                events.set(position, factory.setAttribute(form, "enctype", "multipart/form-data"));
            }
        }
    }

    public static boolean lacksEncoding(IProcessableElementTag form) {
        return "post".equalsIgnoreCase(form.getAttributeValue("method")) && !form.hasAttribute("enctype");
    }
}
