package dev.leaftags.check;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.ResourcePatternResolver;
import org.springframework.util.StringUtils;
import org.thymeleaf.IEngineConfiguration;
import org.thymeleaf.templateresolver.AbstractConfigurableTemplateResolver;
import org.thymeleaf.templateresolver.ClassLoaderTemplateResolver;
import org.thymeleaf.templateresolver.FileTemplateResolver;
import org.thymeleaf.templateresolver.ITemplateResolver;
import org.thymeleaf.util.ContentTypeUtils;

/** Lists the templates that an engine's resolvers have in folders and in jars. */
final class TemplateFiles {
    /**
     * One template.
     *
     * @param name what the engine knows it by
     * @param path what its author knows it by
     */
    record File(String name, String path) {}

    private TemplateFiles() {}

    static List<File> of(IEngineConfiguration configuration, ResourcePatternResolver resources) {
        Map<String, File> byName = new TreeMap<>();
        for (ITemplateResolver resolver : configuration.getTemplateResolvers()) {
            // Without a prefix, everything on the class path would count as a template.
            if (resolver instanceof AbstractConfigurableTemplateResolver files
                    && StringUtils.hasText(files.getPrefix())) {
                try {
                    list(files, resources).forEach(file -> byName.putIfAbsent(file.name, file));
                } catch (IOException e) {
                    throw new UncheckedIOException("The templates under " + files.getPrefix() + " cannot be listed", e);
                }
            }
        }
        return List.copyOf(byName.values());
    }

    /** With a prefix that lacks its last slash, the names start with one. */
    private static List<File> list(AbstractConfigurableTemplateResolver resolver, ResourcePatternResolver resources)
            throws IOException {
        String prefix = resolver.getPrefix();
        String suffix = Objects.toString(resolver.getSuffix(), "");
        String slash = prefix.endsWith("/") ? "" : "/";
        List<String> paths = resolver instanceof FileTemplateResolver
                ? inFolder(Path.of(prefix))
                : under(
                        ((resolver instanceof ClassLoaderTemplateResolver ? "classpath:" : "") + prefix + slash)
                                .replaceFirst("^classpath:/*", "classpath*:"),
                        resources);
        return paths.stream()
                .filter(below -> isTemplate(below, suffix))
                .map(below -> new File(
                        slash + nameOf(below, suffix),
                        prefix.replaceFirst("^(classpath:/*|file:)", "") + slash + below))
                .filter(file -> resolver.getResolvablePatternSpec().isEmpty()
                        || resolver.getResolvablePatternSpec().matches(file.name))
                .toList();
    }

    private static List<String> inFolder(Path folder) throws IOException {
        try (Stream<Path> files =
                Files.isDirectory(folder) ? Files.walk(folder, FileVisitOption.FOLLOW_LINKS) : Stream.empty()) {
            return files.filter(Files::isRegularFile)
                    .map(file -> StringUtils.cleanPath(folder.relativize(file).toString()))
                    .toList();
        }
    }

    private static List<String> under(String location, ResourcePatternResolver resources) throws IOException {
        List<String> roots = new ArrayList<>();
        for (Resource root : resources.getResources(location)) {
            if (root.exists()) {
                roots.add(pathOf(root).replaceFirst("/?$", "/"));
            }
        }
        List<String> paths = new ArrayList<>();
        for (Resource found : roots.isEmpty() ? new Resource[0] : resources.getResources(location + "**/*.*")) {
            String path = pathOf(found);
            roots.stream()
                    .filter(root -> path.startsWith(root) && found.isReadable())
                    .findFirst()
                    .ifPresent(root -> paths.add(path.substring(root.length())));
        }
        return paths;
    }

    /** A file and its folder may be spelt with different slashes and escapes, and a URL may be escaped only in part. */
    private static String pathOf(Resource resource) throws IOException {
        return resource.isFile()
                ? StringUtils.cleanPath(resource.getFile().getAbsolutePath())
                : URLDecoder.decode(resource.getURL().toString().replace("+", "%2B"), StandardCharsets.UTF_8);
    }

    /** A {@code .th.xml} file holds the logic of the template beside it, and is read with that. */
    private static boolean isTemplate(String file, String suffix) {
        return !file.endsWith(".th.xml")
                && (file.endsWith(".html") || file.endsWith(".xml") || (!suffix.isEmpty() && file.endsWith(suffix)));
    }

    /** Thymeleaf adds no suffix to a name that ends as a file's does, such as {@code app.js}. */
    private static String nameOf(String file, String suffix) {
        String stem = file.endsWith(suffix) ? file.substring(0, file.length() - suffix.length()) : file;
        return ContentTypeUtils.hasRecognizedFileExtension(stem) ? file : stem;
    }
}
