package dev.leaftags.support;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.testing.Order;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.springframework.test.util.ReflectionTestUtils;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

class PerClassTest {
    private static URL home(Class<?> type) {
        return type.getProtectionDomain().getCodeSource().getLocation();
    }

    @Test
    void aClassOfAnUnrelatedLoaderIsLookedForOnlyOnce() throws Exception {
        List<String> sought = new ArrayList<>();
        ClassLoader platform = ClassLoader.getPlatformClassLoader();
        try (URLClassLoader beans = new URLClassLoader(new URL[] {home(Order.class)}, platform);
                URLClassLoader library =
                        new URLClassLoader(new URL[] {home(PerClass.class), home(ClassUtils.class)}, platform) {
                            @Override
                            protected Class<?> findClass(String name) throws ClassNotFoundException {
                                sought.add(name);
                                return super.findClass(name);
                            }
                        }) {
            Function<Class<?>, String> naming = Class::getSimpleName;
            Object values = ReflectionUtils.accessibleConstructor(
                            library.loadClass(PerClass.class.getName()), Function.class)
                    .newInstance(naming);

            for (int i = 0; i < 3; i++) {
                assertThat(ReflectionTestUtils.<String>invokeMethod(
                                values, "get", beans.loadClass(Order.class.getName())))
                        .isEqualTo("Order");
            }
        }

        assertThat(sought).containsOnlyOnce(Order.class.getName());
    }
}
