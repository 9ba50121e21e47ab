package dev.leaftags.check;

import dev.leaftags.check.Meaning.Root;
import dev.leaftags.input.element.FieldPath;
import dev.leaftags.input.page.NamedErrors;
import dev.leaftags.template.Assignments;
import dev.leaftags.value.PropertyPath;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A field's name at one place, with the literals put in that the fragment's callers have passed.
 *
 * @param source the name as it is written
 * @param path what it comes to; null if it is computed
 * @param literals the texts that were put in
 */
record WrittenName(Place place, String source, @Nullable FieldPath path, List<Meaning.Text> literals) {

    /**
     * Reads a name.
     *
     * @throws IllegalArgumentException if a hole is not closed
     */
    static WrittenName read(Place place, String source, NameScope scope) {
        Meanings meanings = new Meanings(scope, place);
        List<Meaning.Text> literals = new ArrayList<>();
        FieldPath path = FieldPath.shapeOf(source, hole -> {
            if (meanings.of(meanings.parse(hole)) instanceof Meaning.Text literal) {
                literals.add(literal);
                return literal.text();
            }
            return Assignments.COMPUTED;
        });
        return new WrittenName(place, source.strip(), path, literals);
    }

    /** Returns the path below the bean, or the source if that is computed. */
    String name() {
        return path == null ? source : path.name().name().replaceFirst("\\[]$", "");
    }

    /** Returns whether this stands for the errors of several fields, as {@code *} and {@code global} do. */
    boolean isSeveral() {
        return path != null && NamedErrors.isSeveral(name(), false);
    }

    /** Returns whether this is written out, and can be no path in any bean. Spring alone knows nested brackets. */
    boolean isNoPath() {
        return path != null && !name().isEmpty() && !name().contains("]]") && !PropertyPath.isPath(name());
    }

    /** Returns where the name starts, given the start of a bare name and the beans of variables. */
    Root start(Root ofBareName, Function<String, Root> variables) {
        if (path == null) {
            return Root.unknown("its name is computed");
        }
        return path.variable() != null ? variables.apply(path.variable()) : ofBareName;
    }

    /** Returns where the author has written the name: in the first literal of a caller, or else here. */
    Place origin() {
        return literals.isEmpty() ? place : literals.get(0).origin();
    }

    /** Returns where the author has written a part of the name: in a caller's literal, or else here. */
    Place originOf(String part) {
        return literals.stream()
                .filter(literal -> literal.text().contains(part))
                .map(Meaning.Text::origin)
                .findFirst()
                .orElse(place);
    }
}
