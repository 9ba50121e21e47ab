package dev.leaftags.check;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.core.io.support.ResourcePatternResolver;

/** Where the check learns of beans' classes, besides the templates' own comments. */
record BeanSources(@Nullable ApplicationContext application, List<String> packages, Map<String, Class<?>> beans) {
    ResourcePatternResolver resources() {
        return application != null ? application : new PathMatchingResourcePatternResolver();
    }
}
