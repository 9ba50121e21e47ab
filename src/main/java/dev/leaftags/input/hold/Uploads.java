package dev.leaftags.input.hold;

import dev.leaftags.input.element.Fieldsets;
import dev.leaftags.template.FormScope;
import dev.leaftags.template.Tags;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.ICloseElementTag;
import org.thymeleaf.model.IElementTag;
import org.thymeleaf.model.IOpenElementTag;
import org.thymeleaf.model.IProcessableElementTag;

/** Gives each POST form of a held output the multipart encoding, if it sends a file control. */
public final class Uploads {
    private final ITemplateContext context;
    private final Anchors anchors;

    /** The open {@code form} and {@code template} elements, the innermost first. */
    private final Deque<Container> open = new ArrayDeque<>(2);

    private final List<Container> formsWithoutEncoding = new ArrayList<>(1);

    /** The ids that file controls name in their {@code form} attribute. */
    private final Set<String> namedForms = new HashSet<>();

    private boolean hasOwnElement;

    private static final class Container {
        final IOpenElementTag tag;
        boolean hasFileControl;

        Container(IOpenElementTag tag) {
            this.tag = tag;
        }

        boolean isTemplate() {
            return Tags.isNamed(tag, "template");
        }
    }

    Uploads(ITemplateContext context, Anchors anchors) {
        this.context = context;
        this.anchors = anchors;
    }

    /** Notes that an element of ours has been rendered, without which every form stays as it is. */
    public void noteOwnElement() {
        hasOwnElement = true;
    }

    /** Looks at a tag on its way to the output, and returns the tag to store for it. */
    IElementTag watch(IElementTag tag) {
        if (Tags.isNamed(tag, "form") || Tags.isNamed(tag, "template")) {
            if (tag instanceof IOpenElementTag start) {
                return enter(start);
            }
            if (tag instanceof ICloseElementTag end && !end.isUnmatched()) {
                open.poll();
            }
        } else if (Tags.isNamed(tag, "input") && tag instanceof IProcessableElementTag input && sendsFile(input)) {
            noteFileControl(input.getAttributeValue("form"));
        }
        return tag;
    }

    private IOpenElementTag enter(IOpenElementTag tag) {
        boolean mayChange = Tags.isNamed(tag, "form") && lacksEncoding(tag);
        Container container = new Container(mayChange ? anchored(tag) : tag);
        open.push(container);
        if (mayChange) {
            formsWithoutEncoding.add(container);
        }
        return container.tag;
    }

    private IOpenElementTag anchored(IOpenElementTag form) {
        IAttribute method = form.getAttribute("method");
        return context.getModelFactory()
                .setAttribute(form, method.getAttributeCompleteName(), anchors.forTag(method.getValue()));
    }

    private boolean sendsFile(IProcessableElementTag input) {
        return "file".equalsIgnoreCase(input.getAttributeValue("type"))
                && StringUtils.hasLength(input.getAttributeValue("name"))
                && !input.hasAttribute("disabled")
                && !Fieldsets.disables(context);
    }

    /**
     * Notes a file control of ours that has a name and is enabled.
     *
     * @param formId its {@code form} attribute as markup, if it has one
     * @return whether a form or a template of this output is around it
     */
    public boolean noteOwnFileControl(@Nullable String formId) {
        noteOwnElement();
        return noteFileControl(formId);
    }

    private boolean noteFileControl(@Nullable String formId) {
        boolean newItem = FormScope.current(context).isInNewItem();
        // A browser sends nothing from a template. But a new item stands there in order to be added to its form.
        Container container = open.stream()
                .filter(one -> !newItem || !one.isTemplate())
                .findFirst()
                .orElse(null);
        if (formId != null && (container == null || !container.isTemplate())) {
            namedForms.add(formId);
        } else if (container != null) {
            container.hasFileControl = true;
        }
        return container != null;
    }

    void addEncodings() {
        for (Container form : formsWithoutEncoding) {
            if (hasOwnElement && (form.hasFileControl || namedForms.contains(form.tag.getAttributeValue("id")))) {
                anchors.changeTag(form.tag.getAttributeValue("method"), Map.of("enctype", "multipart/form-data"));
            }
        }
    }

    /** Returns whether the template's own form around the current element would send no file, as far as its tag shows. */
    public static boolean isInFormWithoutEncoding(ITemplateContext context) {
        boolean newItem = FormScope.current(context).isInNewItem();
        return context.getElementStack().stream()
                .filter(tag -> Tags.isNamed(tag, "form") || (!newItem && Tags.isNamed(tag, "template")))
                .reduce((outer, inner) -> inner)
                .filter(tag -> lacksEncoding(tag) && Tags.standard(context, tag, "enctype", "attr") == null)
                .isPresent();
    }

    private static boolean lacksEncoding(IProcessableElementTag form) {
        return "post".equalsIgnoreCase(form.getAttributeValue("method")) && !form.hasAttribute("enctype");
    }
}
