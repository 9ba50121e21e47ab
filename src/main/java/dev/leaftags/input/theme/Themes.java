package dev.leaftags.input.theme;

import dev.leaftags.input.element.In;
import dev.leaftags.input.element.PendingElement;
import dev.leaftags.input.page.PageState;
import dev.leaftags.template.Directives;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.core.io.ClassPathResource;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.exceptions.TemplateInputException;
import org.thymeleaf.model.IModel;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.templatemode.TemplateMode;

/** Finds the theme of an element. A file is read once, and again only when Thymeleaf parses it anew. */
public final class Themes {
    private static final String VARIABLE = "leaftagsTheme";
    private static final Set<String> BUILT_IN = Set.of(Theme.DEFAULT, "bootstrap");

    private Themes() {}

    /** What one dialect has read. */
    private static final class Read {
        final Map<String, Theme> builtIn = new ConcurrentHashMap<>();
        final Map<IModel, Theme> own = Collections.synchronizedMap(new WeakHashMap<>());
    }

    /** What one render has used, since without a template cache each look at a file parses it. */
    private static final class Used {
        final Map<String, Theme> byName = new HashMap<>();
    }

    /** Makes an element's {@code in:theme} that of its inside. */
    public static void enter(Directives<In> directives, IElementTagStructureHandler handler) {
        handler.setLocalVariable(VARIABLE, written(directives, PageState.of(directives.context())));
    }

    /** Returns the element's own theme, else the enclosing one, else the application's. */
    public static Theme of(PendingElement element, PageState page) {
        Directives<In> directives = element.directives();
        if (directives.has(In.THEME)) {
            return written(directives, page);
        }
        return element.context().getVariable(VARIABLE) instanceof Theme theme
                ? theme
                : named(page.defaultTheme, directives, element.action(), page);
    }

    private static Theme written(Directives<In> directives, PageState page) {
        String name = directives.text(In.THEME);
        return named(name == null ? page.defaultTheme : name.strip(), directives, In.THEME, page);
    }

    private static Theme named(String name, Directives<In> directives, In attribute, PageState page) {
        return page.ofRender(Used.class, Used::new).byName.computeIfAbsent(name, unused -> {
            Read read = page.ofDialect(Read.class, Read::new);
            return BUILT_IN.contains(name)
                    ? read.builtIn.computeIfAbsent(name, key -> builtIn(name, directives.context()))
                    : read.own.computeIfAbsent(
                            template(name, directives, attribute), file -> ThemeReader.read(name, file));
        });
    }

    private static Theme builtIn(String name, ITemplateContext context) {
        try {
            String text =
                    new ClassPathResource(name + ".html", Themes.class).getContentAsString(StandardCharsets.UTF_8);
            return ThemeReader.read(
                    name,
                    context.getConfiguration()
                            .getTemplateManager()
                            .parseString(context.getTemplateData(), text, 0, 0, TemplateMode.HTML, false));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static IModel template(String name, Directives<In> directives, In attribute) {
        ITemplateContext context = directives.context();
        String problem = "there is no theme \"" + name + "\"; use plain, bootstrap, or the name of a template of yours";
        if (name.isEmpty()) {
            throw directives.mistake(attribute, problem);
        }
        try {
            return context.getConfiguration()
                    .getTemplateManager()
                    .parseStandalone(context, name, null, TemplateMode.HTML, true, true);
        } catch (TemplateInputException e) {
            throw e.hasLineAndCol() ? e : directives.failure(attribute, problem, e);
        }
    }
}
