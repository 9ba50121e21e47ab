package dev.leaftags.template;

import java.util.Optional;
import java.util.Set;

/** A constant in a dialect's enum of attributes. */
public interface Declared {

    /** Returns everything that is known of the attribute. */
    Declaration declaration();

    /** Returns the name of the {@code th:} attribute that means the same on an element of the dialect, if one does. */
    default Optional<String> standardName() {
        return Optional.empty();
    }

    /** Returns whether its neighbours let the attribute stand on other elements than the declared ones. */
    default boolean mayStandAnywhere(Set<? extends Declared> neighbours) {
        return false;
    }
}
