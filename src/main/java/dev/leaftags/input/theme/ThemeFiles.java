package dev.leaftags.input.theme;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.TemplateData;
import org.thymeleaf.exceptions.TemplateInputException;
import org.thymeleaf.exceptions.TemplateProcessingException;
import org.thymeleaf.model.IModel;
import org.thymeleaf.templatemode.TemplateMode;

/** The themes that one dialect has read. A file is read again only when Thymeleaf parses it anew. Thread-safe. */
final class ThemeFiles {
    /** The names that always mean our own themes. For any other, an application's template comes first. */
    private static final Set<String> RESERVED = Set.of(Theme.DEFAULT, "bootstrap");

    private final Map<String, Theme> builtIn = new ConcurrentHashMap<>();
    private final Map<IModel, Theme> own = Collections.synchronizedMap(new WeakHashMap<>());

    /** The names that the application has no template for, as long as the page that asked stays parsed. */
    private final Map<TemplateData, Set<String>> absent = Collections.synchronizedMap(new WeakHashMap<>());

    /** Returns a theme with all that it extends, or null if there is none of that name. */
    @Nullable
    Theme find(String name, ITemplateContext context) {
        Theme theme = find(name, context, new HashSet<>());
        return theme == null ? null : ThemeReader.requireComplete(name, theme);
    }

    /** A template that extends its own name gets the built-in theme of that name. */
    private @Nullable Theme find(String name, ITemplateContext context, Set<String> extending) {
        Theme theme = RESERVED.contains(name) || !extending.add(name) ? null : ofApplication(name, context);
        if (theme == null || theme.isEmpty()) {
            Theme shipped = builtIn(name, context);
            theme = shipped != null ? shipped : theme;
        }
        if (theme == null || theme.parent == null) {
            return theme;
        }
        Theme parent = find(theme.parent, context, extending);
        if (parent == null) {
            throw new TemplateProcessingException(
                    "The theme extends \"" + theme.parent + "\", which does not exist or leads back to it; correct its "
                            + PartReader.EXTENDS,
                    name,
                    1,
                    1);
        }
        return theme.extending(parent);
    }

    Set<String> builtInLooks(ITemplateContext context) {
        return Stream.of("bootstrap", "govuk")
                .flatMap(name -> Objects.requireNonNull(builtIn(name, context)).looks(null).stream())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private Set<String> absentNames(ITemplateContext context) {
        return absent.computeIfAbsent(context.getTemplateData(), unused -> ConcurrentHashMap.newKeySet());
    }

    private @Nullable Theme ofApplication(String name, ITemplateContext context) {
        if (name.isEmpty() || (builtIn.containsKey(name) && absentNames(context).contains(name))) {
            return null;
        }
        IModel file;
        try {
            file = context.getConfiguration()
                    .getTemplateManager()
                    .parseStandalone(context, name, null, TemplateMode.HTML, true, true);
        } catch (TemplateInputException e) {
            if (e.hasLineAndCol()) {
                throw e;
            }
            absentNames(context).add(name);
            return null;
        }
        return own.computeIfAbsent(file, unused -> ThemeReader.read(name, file));
    }

    private @Nullable Theme builtIn(String name, ITemplateContext context) {
        return builtIn.computeIfAbsent(name, unused -> {
            Resource file = new ClassPathResource(name + ".html", ThemeFiles.class);
            try {
                return !name.matches("[a-z]+") || !file.exists()
                        ? null
                        : ThemeReader.read(
                                name,
                                context.getConfiguration()
                                        .getTemplateManager()
                                        .parseString(
                                                context.getTemplateData(),
                                                file.getContentAsString(StandardCharsets.UTF_8),
                                                0,
                                                0,
                                                TemplateMode.HTML,
                                                false));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
