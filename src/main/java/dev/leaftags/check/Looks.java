package dev.leaftags.check;

import dev.leaftags.input.element.In;
import dev.leaftags.input.page.PageState;
import dev.leaftags.input.theme.Themes;
import dev.leaftags.template.Directives;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Holds themes and looks to the themes' files. A template without a theme of its own may be given any other's. */
final class Looks {
    private final Set<String> ofAllThemes = new TreeSet<>();
    private final List<Runnable> undecided = new ArrayList<>();
    private boolean computedTheme;

    /** Returns the looks of an element's own theme; null if that is computed. */
    @Nullable
    List<String> ofTheme(Directives<In> element) {
        if (element.isComputed(In.THEME)) {
            computedTheme = true;
            return null;
        }
        List<String> looks = Themes.named(
                        element.source(In.THEME).strip(), element, In.THEME, PageState.of(element.context()))
                .looks(null);
        ofAllThemes.addAll(looks);
        return looks;
    }

    /** Checks a written look, once all themes are known. */
    void add(Directives<In> element, @Nullable List<String> inScope, Executor reporting) {
        if (!element.has(In.LOOK) || element.isComputed(In.LOOK)) {
            return;
        }
        PageState page = PageState.of(element.context());
        if (inScope == null) {
            ofAllThemes.addAll(
                    Themes.named(page.defaultTheme, element, In.LOOK, page).looks(null));
        }
        Collection<String> known = inScope != null ? inScope : ofAllThemes;
        Set<String> builtIn = Themes.builtInLooks(element, page);
        Runnable check = () -> {
            if (element.has(In.ROW)) {
                Themes.reportUnknown(element, known);
            } else {
                // A wrapper's look may be meant for a theme further in.
                Themes.reportNearMisses(element, known);
                builtIn.addAll(ofAllThemes);
                if (!computedTheme) {
                    Themes.reportUnknown(element, builtIn);
                }
            }
        };
        undecided.add(() -> {
            if (inScope != null || !computedTheme) {
                reporting.execute(check);
            }
        });
    }

    void check() {
        undecided.forEach(Runnable::run);
    }
}
