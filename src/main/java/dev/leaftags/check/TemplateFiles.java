package dev.leaftags.check;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.ResourcePatternResolver;
import org.springframework.util.StringUtils;
import org.thymeleaf.IEngineConfiguration;
import org.thymeleaf.templateresolver.AbstractConfigurableTemplateResolver;
import org.thymeleaf.templateresolver.ClassLoaderTemplateResolver;
import org.thymeleaf.templateresolver.FileTemplateResolver;
import org.thymeleaf.templateresolver.ITemplateResolver;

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

    private static List<File> list(AbstractConfigurableTemplateResolver resolver, ResourcePatternResolver resources)
            throws IOException {
        String prefix = resolver.getPrefix();
        String folder = (resolver instanceof FileTemplateResolver
                        ? "file:" + prefix
                        : resolver instanceof ClassLoaderTemplateResolver ? "classpath:" + prefix : prefix)
                .replaceFirst("^classpath:/*", "classpath*:");
        String suffix = Objects.toString(resolver.getSuffix(), "");
        List<String> roots = new ArrayList<>();
        for (Resource root : resources.getResources(folder)) {
            if (root.exists()) {
                roots.add(pathOf(root).replaceFirst("/?$", "/"));
            }
        }
        List<File> files = new ArrayList<>();
        for (Resource found : roots.isEmpty()
                ? new Resource[0]
                : resources.getResources(folder.replaceFirst("/?$", "/") + "**/*.*")) {
            String path = pathOf(found);
            roots.stream()
                    .filter(path::startsWith)
                    .findFirst()
                    .map(root -> path.substring(root.length()))
                    .filter(below -> isTemplate(below, suffix))
                    .ifPresent(below -> files.add(
                            new File(nameOf(below, suffix), prefix.replaceFirst("^(classpath:/*|file:)", "") + below)));
        }
        return files;
    }

    /** A file and its folder may be spelt with different slashes and escapes. */
    private static String pathOf(Resource resource) throws IOException {
        return resource.isFile()
                ? StringUtils.cleanPath(resource.getFile().getAbsolutePath())
                : StringUtils.uriDecode(resource.getURL().toString(), StandardCharsets.UTF_8);
    }

    /** A {@code .th.xml} file holds the logic of the template beside it, and is read with that. */
    private static boolean isTemplate(String file, String suffix) {
        return !file.endsWith(".th.xml")
                && (file.endsWith(".html") || file.endsWith(".xml") || (!suffix.isEmpty() && file.endsWith(suffix)));
    }

    private static String nameOf(String file, String suffix) {
        return file.endsWith(suffix) ? file.substring(0, file.length() - suffix.length()) : file;
    }
}
