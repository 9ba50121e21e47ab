package dev.leaftags.value;

import dev.leaftags.support.Limit;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.BindingResult;
import org.springframework.validation.DirectFieldBindingResult;

/** Knows the items of a bean's maps that the request has sent, and that the handler has removed since. */
final class RemovedItems {
    private final BindingResult binding;
    private final Set<String> parameters;
    private final Map<String, Boolean> byPath = new HashMap<>();

    RemovedItems(BindingResult binding, Set<String> parameters) {
        this.binding = binding;
        this.parameters = parameters;
    }

    /** Returns whether a field such as {@code legs[3].city} lies in one of them. */
    boolean contain(String field) {
        for (int end = field.indexOf("]."); end >= 0; end = field.indexOf("].", end + 1)) {
            if (byPath.computeIfAbsent(field.substring(0, end + 1), this::isRemoved)) {
                return true;
            }
        }
        return false;
    }

    /** An item that was never sent may lack in its map all the same, and have an error for just that reason. */
    private boolean isRemoved(String item) {
        try {
            return PropertyPath.of(item)
                            .read(ownerOf(item), binding instanceof DirectFieldBindingResult)
                            .isAbsentFromItsMap()
                    && parameters.stream().anyMatch(name -> name.startsWith(item + "."));
        } catch (Limit.Exceeded | IllegalStateException unreadable) {
            return false;
        }
    }

    /** A binding with errors does not know its record, but it has kept the constructor's arguments. */
    private @Nullable Object ownerOf(String item) {
        if (binding.getTarget() != null) {
            return binding.getTarget();
        }
        String argument = item.split("[.\\[]", 2)[0];
        return Collections.singletonMap(argument, binding.getFieldValue(argument));
    }
}
