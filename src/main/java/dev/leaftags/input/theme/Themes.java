package dev.leaftags.input.theme;

import dev.leaftags.input.element.In;
import dev.leaftags.input.element.PendingElement;
import dev.leaftags.input.page.PageState;
import dev.leaftags.support.Spelling;
import dev.leaftags.template.Directives;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;
import org.thymeleaf.processor.element.IElementTagStructureHandler;

/** Finds the theme and the looks of an element. */
public final class Themes {
    private static final String VARIABLE = "leaftagsTheme";
    private static final Chosen NOTHING = new Chosen(null, List.of());

    private Themes() {}

    /** What the enclosing elements have chosen. Without a theme, the application's holds. */
    private record Chosen(@Nullable Theme theme, List<String> looks) {}

    /** What one render has used, since without a template cache each look at a file parses it. */
    private static final class Used {
        final Map<String, Theme> byName = new HashMap<>();

        /** The looks that rows have got from an element around them. */
        final Set<String> inheritedLooks = new HashSet<>();
    }

    /** Makes an element's {@code in:theme} and {@code in:look} those of its inside. A row keeps its look to itself. */
    public static void enter(Directives<In> directives, IElementTagStructureHandler handler) {
        boolean passesLookOn = directives.has(In.LOOK) && !directives.has(In.ROW);
        if (!directives.has(In.THEME) && !passesLookOn) {
            return;
        }
        PageState page = PageState.of(directives.context());
        Chosen outer = outer(directives);
        Theme theme = directives.has(In.THEME) ? theme(directives, outer, In.THEME, page) : outer.theme;
        handler.setLocalVariable(
                VARIABLE, new Chosen(theme, passesLookOn ? looks(directives.text(In.LOOK)) : outer.looks));
        if (passesLookOn && !directives.isComputed(In.LOOK)) {
            checkLooksOfWrapper(directives, theme != null ? theme : theme(directives, outer, In.LOOK, page), page);
        }
    }

    /** A look may be meant for a theme further in, and which those are is known only at the page's end. */
    private static void checkLooksOfWrapper(Directives<In> wrapper, Theme theme, PageState page) {
        List<String> known = theme.looks(null);
        List<String> looks = looks(wrapper.source(In.LOOK));
        if (known.containsAll(looks)) {
            return;
        }
        reportNearMisses(wrapper, known);
        Set<String> ofAnyTheme = builtInLooks(wrapper, page);
        Used used = page.ofRender(Used.class, Used::new);
        page.links.checkAtEnd(() -> {
            used.byName.values().forEach(one -> ofAnyTheme.addAll(one.looks(null)));
            if (used.inheritedLooks.containsAll(looks)) {
                reportUnknown(wrapper, ofAnyTheme);
            }
        });
    }

    /** Returns the looks of our own themes, which an application may switch between. */
    public static Set<String> builtInLooks(Directives<In> element, PageState page) {
        return page.ofDialect(ThemeFiles.class, ThemeFiles::new).builtInLooks(element.context());
    }

    /** Reports each written look that is not among the known ones. */
    public static void reportUnknown(Directives<In> element, Collection<String> known) {
        report(element, known, look -> true);
    }

    /** Does the same only for a look that is a slip of the fingers away from one of them. */
    public static void reportNearMisses(Directives<In> element, Collection<String> known) {
        report(element, known, look -> known.stream().anyMatch(one -> Spelling.isSlip(look, one)));
    }

    private static void report(Directives<In> element, Collection<String> known, Predicate<String> suspect) {
        for (String look : looks(element.source(In.LOOK))) {
            if (!known.contains(look) && suspect.test(look)) {
                element.slip(
                        In.LOOK,
                        () -> "there is no look \"" + look + "\"; "
                                + (known.isEmpty() ? "the theme has none" : Spelling.offer(look, known)));
            }
        }
    }

    public static RowStyle style(PendingElement element, PageState page) {
        Directives<In> directives = element.directives();
        Chosen outer = outer(directives);
        Theme theme = theme(directives, outer, element.action(), page);
        if (!outer.looks.isEmpty()) {
            page.ofRender(Used.class, Used::new).inheritedLooks.addAll(outer.looks);
        }
        return directives.has(In.LOOK)
                ? new RowStyle(theme, looks(directives.text(In.LOOK)), outer.looks, directives)
                : new RowStyle(theme, outer.looks, outer.looks, null);
    }

    private static Chosen outer(Directives<In> directives) {
        return directives.context().getVariable(VARIABLE) instanceof Chosen known ? known : NOTHING;
    }

    private static List<String> looks(@Nullable String text) {
        return List.of(StringUtils.tokenizeToStringArray(text, " \t\r\n"));
    }

    private static Theme theme(Directives<In> directives, Chosen outer, In blamed, PageState page) {
        if (directives.has(In.THEME)) {
            String name = Objects.toString(directives.text(In.THEME), page.defaultTheme);
            return named(name.strip(), directives, In.THEME, page);
        }
        return outer.theme != null ? outer.theme : named(page.defaultTheme, directives, blamed, page);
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
