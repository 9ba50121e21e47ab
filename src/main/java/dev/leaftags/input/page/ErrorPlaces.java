package dev.leaftags.input.page;

import dev.leaftags.input.ahead.ControlsAhead;
import dev.leaftags.input.ahead.Foreseen;
import dev.leaftags.input.link.ControlLink;
import dev.leaftags.input.link.FormLinks;
import dev.leaftags.input.link.Standpoint;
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
    // These rank a place by what is known of its control.
    private static final int RENDERED = 0;
    private static final int EXPECTED = 1;
    private static final int WITHOUT_CONTROL = 2;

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
     * @param order the numbers by which places are sorted, the weightiest first
     */
    public record Place(
            String field,
            String name,
            @Nullable ControlLink rendered,
            ControlsAhead.@Nullable Found expected,
            List<Integer> order) {
        boolean hasControl() {
            return rendered != null || expected != null;
        }

        /** Returns an object that is equal for all places in one row. In a loop, one element stands for the row of each item. */
        Object row() {
            if (rendered != null) {
                return rendered.messagesRow;
            }
            return expected == null || expected.control() == null
                    ? name
                    : List.of(expected.control().rowKey(), expected.exact() ? "" : name);
        }

        boolean showsFirstOnly(@Nullable Boolean byDefault) {
            Foreseen foreseen = expected == null ? null : expected.control();
            Boolean own = rendered != null
                    ? rendered.firstMessageOnly
                    : foreseen != null ? foreseen.showsFirstMessageOnly() : null;
            return Objects.equals(own != null ? own : byDefault, true);
        }
    }

    /** Takes the element that may guess at controls to come, if there is one. */
    public ErrorPlaces(Bean bean, PageState page, FormLinks form, @Nullable Standpoint at) {
        this.bean = bean;
        this.page = page;
        this.form = form;
        this.guessing = at == null || at.seesAllControls() ? null : at;
        page.links.readOtherElements();
    }

    /** The form's own errors come first, then the fields as their controls do, and then the rest as the bean has them. */
    private List<? extends ObjectError> sort(List<? extends ObjectError> errors) {
        Function<ObjectError, List<Integer>> order =
                error -> error instanceof FieldError field ? of(field).order : List.of();
        return errors.stream()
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

    /** Returns the errors in order, without those that follow the first of a row which shows only one. */
    public List<ObjectError> shown(List<? extends ObjectError> errors, @Nullable Boolean firstOnlyByDefault) {
        Set<Object> rows = new HashSet<>();
        List<ObjectError> shown = new ArrayList<>();
        for (ObjectError error : sort(errors)) {
            Place place = error instanceof FieldError field ? of(field) : null;
            if (place == null || rows.add(place.row()) || !place.showsFirstOnly(firstOnlyByDefault)) {
                shown.add(error);
            }
        }
        return shown;
    }

    public Place of(FieldError error) {
        return places.computeIfAbsent(error, unused -> find(error));
    }

    /** An error is shown by the control that is marked for it, else by that of its name, its container or its first part. */
    private Place find(FieldError error) {
        PropertyValue property = page.fields.readOrNothing(bean, error.getField());
        String field = property.isRenamed() ? property.requestPath() : error.getField();
        ControlLink marked = page.links.errorTargets.showing(error, form);
        if (marked != null) {
            return ofRendered(marked.name, marked.name, marked, property);
        }
        Place place = ofName(field, field, property);
        if (place.rendered == null && field.endsWith("]") && !isWrittenAhead(error.getField())) {
            String container = field.substring(0, Math.max(0, field.lastIndexOf('[')));
            place = ofName(container, container, property);
        }
        return place.hasControl() ? place : ofFirstPart(field, property).orElse(place);
    }

    private boolean isWrittenAhead(String name) {
        return ahead().filter(controls -> controls.isWritten(name)).isPresent();
    }

    private Optional<Place> ofFirstPart(String field, PropertyValue property) {
        ControlLink part = page.links.errorTargets.firstPart(bean.binding(), field, form);
        return part != null
                ? Optional.of(ofRendered(field, part.name, part, property))
                : ahead().map(controls -> controls.firstPart(field)).map(name -> ofName(field, name, property));
    }

    private Place ofName(String field, String name, PropertyValue property) {
        ControlLink rendered = page.links.errorTargets.named(bean.binding(), name, form);
        if (rendered != null) {
            return ofRendered(field, name, rendered, property);
        }
        ControlsAhead.Found expected =
                ahead().map(controls -> controls.control(name)).orElse(null);
        List<Integer> order = expected != null
                ? order(EXPECTED, expected.order(), property)
                : order(WITHOUT_CONTROL, List.of(), property);
        return new Place(field, name, null, expected, order);
    }

    private static Place ofRendered(String field, String name, ControlLink control, PropertyValue property) {
        return new Place(field, name, control, null, order(RENDERED, List.of(control.order), property));
    }

    private static List<Integer> order(int rank, List<Integer> ofControl, PropertyValue property) {
        List<Integer> order = new ArrayList<>(List.of(rank));
        order.addAll(ofControl);
        IntStream.of(property.positions()).forEach(order::add);
        return order;
    }

    /** Returns the label that the page gives to a place's field, or null. */
    public @Nullable String label(Place place) {
        ControlLink control = place.rendered;
        if (control != null && control.hasKnownLabels()) {
            return place.field.equals(place.name) ? control.label() : control.form.legend(place.field);
        }
        return place.hasControl()
                ? ahead().map(controls -> controls.label(place.field)).orElse(null)
                : form.legend(place.field);
    }

    private Optional<ControlsAhead> ahead() {
        if (ahead == null && guessing != null) {
            ahead = new ControlsAhead(guessing.ahead());
        }
        return Optional.ofNullable(ahead);
    }
}
