package dev.leaftags.input.control;

import dev.leaftags.input.element.ElementWriter;
import dev.leaftags.input.element.In;
import dev.leaftags.input.element.PendingElement;
import dev.leaftags.input.hold.Draft;
import dev.leaftags.input.link.Id;
import dev.leaftags.input.link.Standpoint;
import dev.leaftags.input.page.EnclosingForm;
import dev.leaftags.input.page.ErrorPlaces;
import dev.leaftags.input.page.PageState;
import dev.leaftags.input.page.ShownMessages;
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
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;

/** {@code in:summary}. */
final class Summary {
    private final PendingElement element;
    private final PageState page;
    private final Bean bean;
    private final Standpoint at;
    private final Layout layout;
    private final @Nullable Boolean firstOnly;

    /** The controls of the errors, once those are known. */
    private @Nullable ErrorPlaces places;

    private Summary(PendingElement element, PageState page, Bean bean) {
        this.element = element;
        this.page = page;
        this.bean = bean;
        this.at = EnclosingForm.current(element.context()).standpoint(element);
        this.layout = Themes.style(element, page).layout(Theme.SUMMARY);
        this.firstOnly = ShownMessages.firstOnly(element.directives());
    }

    static void render(PendingElement element) {
        Directives<In> directives = element.directives();
        PageState page = PageState.of(element.context());
        BeanFinder beans = page.fields.beans();
        BeanRoot root = directives.has(In.BEAN)
                ? beans.givenToStrictField(directives, In.BEAN)
                : beans.startOfStrictPaths(FormScope.current(element.context()));

        if (root.variable() == null && !root.bean().exists()) {
            throw element.mistake("there is no bean here; put it inside a form with one, or add "
                    + directives.vocabulary().spell(In.BEAN));
        }
        List<ObjectError> errors = root.bean().hasErrors() ? root.bean().allErrors() : List.of();
        if (errors.isEmpty()) {
            element.handler().removeElement();
        } else {
            new Summary(element, page, root.bean()).write(errors);
        }
    }

    private void write(List<ObjectError> errors) {
        boolean list = element.tag().getElementCompleteName().matches("(?i)[ou]l");
        Frame frame = list ? Frame.NONE : layout.inside(line("", null), element.markup(), page.messages);
        element.addWords("class", layout.classes(true));
        layout.settings().forEach(element::setIfAbsent);
        if (!list && !layout.hasAlert()) {
            element.setIfAbsent("role", "alert");
        }
        ElementWriter.keep(element);
        Draft draft = at.draft(() -> places = new ErrorPlaces(bean, page, at.form, at));
        element.handler().setBody(draft.text(() -> frame.before() + items(errors) + frame.after()), false);
    }

    private String items(List<ObjectError> errors) {
        StringBuilder items = new StringBuilder();
        for (ObjectError error : places == null ? errors : places.shown(errors, firstOnly)) {
            RowContent content = places != null && error instanceof FieldError field
                    ? link(field, places)
                    : line(page.messages.of(error), null);
            Frame item = layout.option().frame(content, element.markup(), page.messages);
            items.append(item.before()).append(item.after());
        }
        return items.toString();
    }

    private RowContent link(FieldError error, ErrorPlaces known) {
        ErrorPlaces.Place place = known.of(error);
        String label = known.label(place);
        Id target = target(place, label);
        String message = page.messages.of(error);
        // A label may have a th:errors inside it.
        String words = label == null
                ? page.messages.label(bean, place.field())
                : label.endsWith(" " + message)
                        ? label.substring(0, label.length() - message.length()).strip()
                        : label;
        return line(page.messages.line(words, message), target);
    }

    private @Nullable Id target(ErrorPlaces.Place place, @Nullable String label) {
        if (place.rendered() != null) {
            return place.rendered().id;
        }
        String labelOfControl = place.field().equals(place.name()) ? label : null;
        return place.expected() == null
                ? null
                : at.promiseForSummary(place.name(), bean.binding(), place.expected(), labelOfControl);
    }

    private RowContent line(String text, @Nullable Id target) {
        return new RowContent(
                RowContent.Filling.of(element.markup().text(text)), target == null ? null : target.text(), true);
    }
}
