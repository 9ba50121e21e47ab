package dev.leaftags.input.page;

import dev.leaftags.input.ahead.ControlsAhead;
import dev.leaftags.input.ahead.Foreseen;
import dev.leaftags.input.link.ControlLink;
import dev.leaftags.input.link.ErrorTargets;
import dev.leaftags.input.link.FormLinks;
import dev.leaftags.input.link.Standpoint;
import dev.leaftags.support.Limit;
import dev.leaftags.value.Bean;
import dev.leaftags.value.PropertyValue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;

/** Finds the control of each of a bean's errors, for a list of them all. */
public final class ErrorPlaces {
    private final Bean bean;
    private final PageState page;
    private final FormLinks form;
    private final @Nullable Standpoint guessing;
    private final IdentityHashMap<ObjectError, Place> places = new IdentityHashMap<>();
    private @Nullable ControlsAhead ahead;

    /**
     * Where an error is shown.
     *
     * @param field the name that the error is summed up under
     * @param name the name of its control, which may be that of a part of the field
     * @param rendered that control, if it has been rendered
     * @param expected else where it is expected, if it is
     */
    public record Place(
            String field,
            String name,
            @Nullable ControlLink rendered,
            ControlsAhead.@Nullable Found expected,
            List<Integer> order) {}

    /** Takes the element that may guess at controls to come, if there is one. */
    public ErrorPlaces(Bean bean, PageState page, FormLinks form, @Nullable Standpoint at) {
        this.bean = bean;
        this.page = page;
        this.form = form;
        this.guessing = at == null || at.seesAllControls() ? null : at;
        page.links.readOtherElements();
    }

    /** The form's own errors come first, then the fields as their controls do, and then the rest as the bean has them. */
    public List<ObjectError> sort(List<? extends ObjectError> errors) {
        Function<ObjectError, List<Integer>> order =
                error -> error instanceof FieldError field ? of(field).order : List.of();
        return errors.stream()
                .<ObjectError>map(error -> error)
                .sorted(Comparator.comparing(order, ErrorPlaces::compare)
                        .thenComparing(error -> error instanceof FieldError field ? field.getField() : "")
                        .thenComparing(ErrorOrder.IN_FIELD))
                .toList();
    }

    private static int compare(List<Integer> one, List<Integer> other) {
        for (int i = 0; i < Math.min(one.size(), other.size()); i++) {
            if (!one.get(i).equals(other.get(i))) {
                return one.get(i).compareTo(other.get(i));
            }
        }
        return Integer.compare(one.size(), other.size());
    }

    /** Returns the same without those that follow the first of their row, where only that one is shown. */
    public List<ObjectError> shown(List<? extends ObjectError> errors, @Nullable Boolean firstOnlyByDefault) {
        Set<Object> rows = new HashSet<>();
        List<ObjectError> shown = new ArrayList<>();
        for (ObjectError error : sort(errors)) {
            Place place = error instanceof FieldError field ? of(field) : null;
            if (place == null || rows.add(rowOf(place)) || !showsFirstOnly(place, firstOnlyByDefault)) {
                shown.add(error);
            }
        }
        return shown;
    }

    /** In a loop, one element of the template stands for the row of each item. */
    private static Object rowOf(Place place) {
        if (place.rendered != null) {
            return place.rendered.messagesRow;
        }
        Foreseen expected = place.expected == null ? null : place.expected.control();
        return place.expected == null || expected == null
                ? place.name
                : List.of(expected.rowKey(), place.expected.exact() ? "" : place.name);
    }

    private static boolean showsFirstOnly(Place place, @Nullable Boolean byDefault) {
        Foreseen expected = place.expected == null ? null : place.expected.control();
        Boolean own = place.rendered != null
                ? place.rendered.firstMessageOnly
                : expected != null ? expected.showsFirstMessageOnly() : null;
        return Objects.equals(own != null ? own : byDefault, true);
    }

    public Place of(FieldError error) {
        return places.computeIfAbsent(error, unused -> find(error));
    }

    private Place find(FieldError error) {
        ErrorTargets targets = page.links.errorTargets;
        PropertyValue property = read(bean, error.getField(), page);
        String field = property.isRenamed() ? property.requestPath() : error.getField();
        ControlLink marked = targets.showing(error, form);
        Place place =
                marked != null ? place(marked.name, marked.name, marked, property) : ofName(field, field, property);
        if (place.rendered == null
                && field.endsWith("]")
                && !ahead().map(controls -> controls.isWritten(error.getField()))
                        .orElse(false)) {
            // An item without a control of its own is shown by its container's.
            String container = field.substring(0, Math.max(0, field.lastIndexOf('[')));
            place = ofName(container, container, property);
        }
        return place.rendered != null || place.expected != null
                ? place
                : ofFirstPart(field, property).orElse(place);
    }

    private Optional<Place> ofFirstPart(String field, PropertyValue property) {
        ControlLink part = page.links.errorTargets.firstPart(bean.binding(), field, form);
        return part != null
                ? Optional.of(place(field, part.name, part, property))
                : ahead().map(controls -> controls.firstPart(field)).map(name -> ofName(field, name, property));
    }

    private Place ofName(String field, String name, PropertyValue property) {
        return place(field, name, page.links.errorTargets.named(bean.binding(), name, form), property);
    }

    private Place place(String field, String name, @Nullable ControlLink rendered, PropertyValue property) {
        ControlsAhead.Found expected =
                rendered != null || ahead().isEmpty() ? null : ahead().get().control(name);
        List<Integer> order = new ArrayList<>(List.of(rendered != null ? 0 : expected != null ? 1 : 2));
        order.addAll(rendered != null ? List.of(rendered.order) : expected != null ? expected.order() : List.of());
        IntStream.of(property.positions()).forEach(order::add);
        return new Place(field, name, rendered, expected, order);
    }

    /** Returns the label that the page gives to a place's field, or null. */
    public @Nullable String label(Place place) {
        ControlLink control = place.rendered;
        if (control != null && control.hasKnownLabels()) {
            return place.field.equals(place.name) ? control.label() : control.form.legend(place.field);
        }
        return control == null && place.expected == null
                ? form.legend(place.field)
                : ahead().map(controls -> controls.label(place.field)).orElse(null);
    }

    private Optional<ControlsAhead> ahead() {
        if (ahead == null && guessing != null) {
            ahead = new ControlsAhead(guessing.ahead());
        }
        return Optional.ofNullable(ahead);
    }

    /** The binder reports a field by whatever name the request had. */
    static PropertyValue read(Bean bean, String field, PageState page) {
        try {
            return bean.read(field, page.fields.text());
        } catch (Limit.Exceeded | IllegalStateException unreadable) {
            return PropertyValue.NOTHING;
        }
    }
}
