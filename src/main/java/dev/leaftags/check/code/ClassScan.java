package dev.leaftags.check.code;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.ResourcePatternResolver;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.core.type.classreading.MetadataReaderFactory;
import org.springframework.core.type.classreading.SimpleMetadataReaderFactory;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;

/** Finds classes in an application's packages by their class files, and loads only those that are asked for. */
public final class ClassScan {
    private final ResourcePatternResolver resources;
    private final MetadataReaderFactory readers;
    private final Set<String> packages = new TreeSet<>();
    private final Map<String, List<AnnotationMetadata>> byPackage = new HashMap<>();
    private final Map<String, Optional<Class<?>>> loaded = new HashMap<>();
    private final Map<Class<?>, List<Class<?>>> subclasses = new HashMap<>();
    private final Set<String> unreadable = new HashSet<>();

    public ClassScan(ResourcePatternResolver resources) {
        this.resources = resources;
        this.readers = new SimpleMetadataReaderFactory(resources);
    }

    /** Makes some more packages count as the application's. */
    public void include(Collection<String> names) {
        packages.addAll(names);
        subclasses.clear();
    }

    /** Returns the classes of the application whose files pass a test. */
    public List<Class<?>> matching(Predicate<AnnotationMetadata> test) {
        return load(files().filter(test));
    }

    public Stream<AnnotationMetadata> files() {
        return filesIn(packages);
    }

    /** Returns what extends or implements a type, in the application's packages and in the type's own. */
    public List<Class<?>> subclasses(Class<?> parent) {
        if (Modifier.isFinal(parent.getModifiers()) || parent.getName().startsWith("java.")) {
            return List.of();
        }
        List<Class<?>> known = subclasses.get(parent);
        if (known == null) {
            Set<String> searched = new TreeSet<>(packages);
            searched.add(parent.getPackageName());
            known = load(filesIn(searched)
                            .filter(file -> parent.getName().equals(file.getSuperClassName())
                                    || List.of(file.getInterfaceNames()).contains(parent.getName())))
                    .stream()
                    .flatMap(child -> Stream.concat(Stream.of(child), subclasses(child).stream()))
                    .distinct()
                    .toList();
            subclasses.put(parent, known);
        }
        return known;
    }

    /** Returns a class without initializing it; null if it cannot be loaded. */
    public @Nullable Class<?> load(String name) {
        return loaded.computeIfAbsent(name, this::find).orElse(null);
    }

    private List<Class<?>> load(Stream<AnnotationMetadata> files) {
        return files.<Class<?>>flatMap(file -> Stream.ofNullable(load(file.getClassName())))
                .toList();
    }

    private Optional<Class<?>> find(String name) {
        try {
            return Optional.of(ClassUtils.forName(name, resources.getClassLoader()));
        } catch (ClassNotFoundException e) {
            LoggerFactory.getLogger(ClassScan.class).debug("There is no class {}", name, e);
        } catch (LinkageError e) {
            reportUnreadable(name, e);
        }
        return Optional.empty();
    }

    /** Says once that a class cannot be read. */
    public void reportUnreadable(String name, Throwable cause) {
        if (unreadable.add(name)) {
            LoggerFactory.getLogger(ClassScan.class)
                    .warn(
                            "The check of templates cannot read {}, so it may skip some names: {}",
                            name,
                            cause.toString());
        }
    }

    public int unreadableCount() {
        return unreadable.size();
    }

    /** The unnamed package is left out, since it would be the whole class path. */
    private Stream<AnnotationMetadata> filesIn(Set<String> names) {
        return names.stream()
                .filter(name -> !name.isEmpty() && names.stream().noneMatch(outer -> name.startsWith(outer + ".")))
                .flatMap(name -> byPackage.computeIfAbsent(name, this::read).stream());
    }

    private List<AnnotationMetadata> read(String name) {
        String folder = name.replace('.', '/') + "/";
        List<AnnotationMetadata> types = new ArrayList<>();
        try {
            for (Resource file : resources.getResources("classpath*:" + folder + "**/*.class")) {
                try {
                    types.add(readers.getMetadataReader(file).getAnnotationMetadata());
                } catch (IOException | RuntimeException e) {
                    String path =
                            StringUtils.stripFilenameExtension(file.getURL().toString());
                    reportUnreadable(
                            path.substring(Math.max(0, path.lastIndexOf(folder)))
                                    .replace('/', '.'),
                            e);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException("The classes of " + name + " cannot be listed", e);
        }
        return types;
    }
}
