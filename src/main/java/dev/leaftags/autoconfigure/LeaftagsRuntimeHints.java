package dev.leaftags.autoconfigure;

import dev.leaftags.directory.Child;
import dev.leaftags.directory.Entry;
import dev.leaftags.directory.EntryAttribute;
import dev.leaftags.directory.Results;
import dev.leaftags.input.Controls;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.RuntimeHintsRegistrar;

/** Declares the types whose methods templates call by reflection. */
final class LeaftagsRuntimeHints implements RuntimeHintsRegistrar {

    @Override
    public void registerHints(RuntimeHints hints, @Nullable ClassLoader loader) {
        hints.resources()
                .registerPattern("dev/leaftags/directory/name/attributes.txt")
                .registerPattern("dev/leaftags/input/page/*.properties")
                .registerPattern("dev/leaftags/input/theme/*.html");
        for (Class<?> type : List.of(Entry.class, EntryAttribute.class, Results.class, Child.class, Controls.class)) {
            hints.reflection().registerType(type, MemberCategory.INVOKE_PUBLIC_METHODS);
        }
    }
}
