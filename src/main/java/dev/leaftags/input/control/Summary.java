package dev.leaftags.input.control;

import dev.leaftags.input.element.ElementWriter;
import dev.leaftags.input.element.In;
import dev.leaftags.input.element.PendingElement;
import dev.leaftags.input.page.ControlsAhead;
import dev.leaftags.input.page.EnclosingForm;
import dev.leaftags.input.page.ErrorOrder;
import dev.leaftags.input.page.ErrorTargets;
import dev.leaftags.input.page.FieldElement;
import dev.leaftags.input.page.PageState;
import dev.leaftags.input.theme.Frame;
import dev.leaftags.input.theme.Layout;
import dev.leaftags.input.theme.RowContent;
import dev.leaftags.input.theme.Theme;
import dev.leaftags.input.theme.Themes;
import dev.leaftags.template.BeanFinder;
import dev.leaftags.template.BeanRoot;
import dev.leaftags.template.Directives;
import dev.leaftags.template.FormScope;
import dev.leaftags.value.Bean;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;

/** {@code in:summary}. */
public final class Summary {
    private final PendingElement element;
    private final PageState page;
    private final Bean bean;
    private final ControlsAhead controls;

    private Summary(PendingElement element, PageState page, Bean bean) {
        this.element = element;
        this.page = page;
        this.bean = bean;
        this.controls = new ControlsAhead(element.directives(), page.outlines);
    }

    public static void render(PendingElement element) {
        Directives<In> directives = element.directives();
        PageState page = PageState.of(element.context());
        BeanFinder beans = page.fields.beans();
        BeanRoot root = directives.has(In.BEAN)
                ? beans.givenRoot(directives, In.BEAN)
                : beans.nearest(FormScope.current(element.context()));
        BindingResult binding = root.bean().binding();
        if (root.variable() == null && !root.bean().exists()) {
            throw element.mistake("there is no bean here; put it inside a form with one, or add "
                    + directives.vocabulary().spell(In.BEAN));
        }
        if (binding == null || !binding.hasErrors()) {
            element.handler().removeElement();
        } else {
            new Summary(element, page, root.bean()).write(binding.getAllErrors());
        }
    }

    private void write(List<ObjectError> errors) {
        Layout layout = Themes.of(element, page).row(Theme.SUMMARY);
        StringBuilder items = new StringBuilder();
        for (ObjectError error : ErrorOrder.sort(errors, bean, page, () -> controls)) {
            Frame item = layout.option()
                    .frame(
                            error instanceof FieldError field
                                    ? link(field)
                                    : RowContent.option(page.messages.of(error), null, true),
                            element.markup());
            items.append(item.before()).append(item.after());
        }
        boolean list = element.directives().tag().getElementCompleteName().matches("(?i)[ou]l");
        Frame frame = list ? Frame.NONE : layout.inside(RowContent.option("", null, true), element.markup());
        element.addWords("class", layout.classes(true));
        if (!list) {
            element.setIfAbsent("role", "alert");
        }
        ElementWriter.keep(element);
        element.handler().setBody(frame.before() + items + frame.after(), false);
    }

    private RowContent link(FieldError error) {
        String name = ErrorOrder.controlName(error.getField(), bean, page, controls);
        ErrorTargets.Shown shown = page.errorTargets.shown(bean, name);
        String label = shown != null && shown.label() != null ? shown.label() : controls.label(name);
        return RowContent.option(
                (label != null ? label : page.messages.label(bean, name)) + ": " + page.messages.of(error),
                shown != null ? shown.id() : promise(name),
                true);
    }

    /** Returns the id of a control that is still to come; null if the form has none for the field. */
    private @Nullable String promise(String name) {
        ControlsAhead.Found found = controls.control(name);
        String labelled = EnclosingForm.current(element.context()).rendered().of(name).promisedControlId;
        if (found == null || labelled != null) {
            return labelled;
        }
        FieldElement control = found.control();
        FormScope here = FormScope.current(element.context());
        String form = control == null ? null : page.outlines.of(control.tag()).formNameAt(control.tag());
        return page.errorTargets.promise(bean, name, () -> {
            String written = control == null || !found.exact() ? null : control.writtenId(element.context());
            return written != null
                    ? written
                    : page.ids.forControl(
                            form == null ? here : new FormScope(null, form, here.preference()),
                            name,
                            control != null && control.kind().isBox());
        });
    }
}
