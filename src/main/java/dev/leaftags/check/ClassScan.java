package dev.leaftags.check;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.ResourcePatternResolver;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.core.type.classreading.MetadataReaderFactory;
import org.springframework.core.type.classreading.SimpleMetadataReaderFactory;
import org.springframework.util.ClassUtils;

/** Finds classes in packages by their class files, and loads only those that are asked for. */
final class ClassScan {
    private final ResourcePatternResolver resources;
    private final MetadataReaderFactory readers;
    private final Map<String, List<AnnotationMetadata>> byPackage = new HashMap<>();

    ClassScan(ResourcePatternResolver resources) {
        this.resources = resources;
        this.readers = new SimpleMetadataReaderFactory(resources);
    }

    List<Class<?>> annotated(List<String> packages, List<Class<? extends Annotation>> marks) {
        return load(in(packages)
                .filter(type -> marks.stream().anyMatch(mark -> type.isAnnotated(mark.getName())))
                .map(AnnotationMetadata::getClassName)
                .toList());
    }

    List<Class<?>> subclasses(Class<?> parent, List<String> packages) {
        List<Class<?>> found = new ArrayList<>();
        if (!Modifier.isFinal(parent.getModifiers())) {
            for (Class<?> child : load(in(packages)
                    .filter(type -> parent.getName().equals(type.getSuperClassName()))
                    .map(AnnotationMetadata::getClassName)
                    .toList())) {
                found.add(child);
                found.addAll(subclasses(child, packages));
            }
        }
        return found;
    }

    /** Leaves out the classes that cannot be loaded. */
    List<Class<?>> load(List<String> names) {
        List<Class<?>> classes = new ArrayList<>();
        for (String name : names) {
            try {
                classes.add(ClassUtils.forName(name, resources.getClassLoader()));
            } catch (ClassNotFoundException | LinkageError e) {
                LoggerFactory.getLogger(ClassScan.class).debug("The class {} cannot be loaded", name, e);
            }
        }
        return classes;
    }

    /** The unnamed package would be the whole class path. */
    private Stream<AnnotationMetadata> in(List<String> packages) {
        return packages.stream()
                .filter(name -> !name.isEmpty())
                .distinct()
                .filter(name -> packages.stream().noneMatch(outer -> name.startsWith(outer + ".")))
                .flatMap(name -> byPackage.computeIfAbsent(name, this::read).stream());
    }

    private List<AnnotationMetadata> read(String name) {
        try {
            List<AnnotationMetadata> types = new ArrayList<>();
            for (Resource file : resources.getResources("classpath*:" + name.replace('.', '/') + "/**/*.class")) {
                types.add(readers.getMetadataReader(file).getAnnotationMetadata());
            }
            return types;
        } catch (IOException e) {
            throw new UncheckedIOException("The classes of " + name + " cannot be read", e);
        }
    }
}
