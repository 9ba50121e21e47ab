package dev.leaftags.input.theme;

import dev.leaftags.input.element.In;
import dev.leaftags.input.element.PendingElement;
import dev.leaftags.input.page.PageState;
import dev.leaftags.template.Directives;
import dev.leaftags.template.Spelling;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.processor.element.IElementTagStructureHandler;

/** Finds the theme and the look of an element, and so its row. */
public final class Themes {
    private static final String VARIABLE = "leaftagsTheme";

    private Themes() {}

    /** What the enclosing elements have chosen. Without a theme, the application's holds. */
    private record Chosen(@Nullable Theme theme, String look) {}

    /** What one render has used, since without a template cache each look at a file parses it. */
    private static final class Used {
        final Map<String, Theme> byName = new HashMap<>();
    }

    /** Makes an element's {@code in:theme} and {@code in:look} those of its inside. */
    public static void enter(Directives<In> directives, IElementTagStructureHandler handler) {
        if (!directives.has(In.THEME) && !directives.has(In.LOOK)) {
            return;
        }
        PageState page = PageState.of(directives.context());
        Chosen chosen = chosen(directives, page);
        handler.setLocalVariable(VARIABLE, chosen);
        if (directives.has(In.LOOK) && !directives.has(In.ROW) && !directives.isComputed(In.LOOK)) {
            checkLook(directives, themeOf(chosen, directives, In.LOOK, page).looks(null));
        }
    }

    /** Reports a written look that is none of some, where one of them is near or the element's own row needs it. */
    public static void checkLook(Directives<In> directives, List<String> looks) {
        String look = directives.source(In.LOOK).strip();
        if (!look.equals(Theme.USUAL)
                && !looks.contains(look)
                && (directives.has(In.ROW) || looks.stream().anyMatch(known -> Spelling.isSlip(look, known)))) {
            directives.slip(
                    In.LOOK,
                    () -> ("there is no look \"" + look + "\"; "
                            + (looks.isEmpty() ? "the theme has none" : Spelling.offer(look, looks))));
        }
    }

    private static Chosen chosen(Directives<In> directives, PageState page) {
        Chosen outer = directives.context().getVariable(VARIABLE) instanceof Chosen known
                ? known
                : new Chosen(null, Theme.USUAL);
        Theme theme = directives.has(In.THEME)
                ? named(
                        Objects.toString(directives.text(In.THEME), page.defaultTheme)
                                .strip(),
                        directives,
                        In.THEME,
                        page)
                : outer.theme;
        return new Chosen(
                theme,
                directives.has(In.LOOK)
                        ? Objects.toString(directives.text(In.LOOK), Theme.USUAL)
                                .strip()
                        : outer.look);
    }

    private static Theme themeOf(Chosen chosen, Directives<In> directives, In attribute, PageState page) {
        return chosen.theme != null ? chosen.theme : named(page.defaultTheme, directives, attribute, page);
    }

    /**
     * Returns the row for an element. A look from further out holds only for the kinds that have it.
     *
     * @param around the long form of {@code in:row} that the element stands in, if any
     */
    public static Layout row(PendingElement element, PageState page, String kind, @Nullable Directives<In> around) {
        Directives<In> directives = element.directives();
        Chosen chosen = chosen(directives, page);
        Theme theme = themeOf(chosen, directives, element.action(), page);
        Layout row = theme.row(kind, chosen.look);
        Directives<In> asking = directives.has(In.LOOK) ? directives : around;
        if (row == null && asking != null && asking.has(In.LOOK)) {
            List<String> looks = theme.looks(kind);
            throw asking.mistake(
                    In.LOOK,
                    "the theme has no look \"" + chosen.look + "\" for " + kind + "; "
                            + (looks.isEmpty()
                                    ? "it has none for that kind, so remove this"
                                    : "use one of " + String.join(", ", looks)));
        }
        return row != null ? row : Objects.requireNonNull(theme.row(kind, Theme.USUAL));
    }

    public static Theme named(String name, Directives<In> directives, In attribute, PageState page) {
        return page.ofRender(Used.class, Used::new).byName.computeIfAbsent(name, unused -> {
            Theme theme = page.ofDialect(ThemeFiles.class, ThemeFiles::new).find(name, directives.context());
            if (theme == null) {
                throw directives.mistake(
                        attribute,
                        "there is no theme \"" + name
                                + "\"; use plain, bootstrap, govuk, or the name of a template of yours");
            }
            return theme;
        });
    }
}
