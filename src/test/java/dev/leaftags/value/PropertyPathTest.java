package dev.leaftags.value;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.input.oracle.Owner;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.core.OverridingClassLoader;

class PropertyPathTest {
    public static class Cart {
        public static final String SHARED = "static";
        public final String open = "field";
        private final String hidden = "private";

        public String getName() {
            return hidden.replace("private", "data");
        }

        public Object getAnything() {
            return getClass().getClassLoader();
        }

        public Class<?> getType() {
            return String.class;
        }

        public URL getSite() throws IOException {
            return Path.of("pom.xml").toUri().toURL();
        }
    }

    public interface Named {
        String getName();
    }

    private static Object read(Object bean, String path) {
        return PropertyPath.of(path).read(bean, false).value();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        list[1]      | b
        list[2]      |
        set[0]       | s
        set[1]       |
        array[0]     | 7
        array[1]     |
        map["a.b"]   | dotted
        map['a"]     | odd
        list[0]x     |
        list[0]]     |
        cart.open    | field
        cart.Name    | data
        cart.hidden  |
        cart.SHARED  |
        """)
    void aPathEndsWhereItsDataDoes(String path, String expected) {
        Object bean = Map.of(
                "list",
                List.of("a", "b"),
                "set",
                Set.of("s"),
                "array",
                new int[] {7},
                "map",
                Map.of("a.b", "dotted", "'a\"", "odd"),
                "cart",
                new Cart());
        assertThat(Objects.toString(read(bean, path), null)).isEqualTo(expected);
    }

    @Test
    void aPrivateFieldIsReadOnlyWithDirectFieldAccess() {
        assertThat(PropertyPath.of("hidden").read(new Cart(), true).value()).isEqualTo("private");
        assertThat(PropertyPath.of("SHARED").read(new Cart(), true).value()).isNull();
    }

    @Test
    void aMapDeclaresTheTypeOfItsValues() {
        record Flags(Map<String, Boolean> flags) {}
        assertThat(PropertyPath.of("flags[mail]").read(new Flags(null), false).actualClass())
                .isEqualTo(Boolean.class);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "targetSource",
                "targetSource.beanFactory.beanClassLoader",
                "targetObject",
                "advisors[0]",
                "callbacks[0]",
                "targetClass",
                "decoratedClass",
                "class",
                "Class.module",
                "anything.name",
                "anything.parent",
                "type.classLoader",
                "type.module",
                "type.name",
                "site.content"
            })
    void aPathReadsDataOnly(String path) {
        DefaultListableBeanFactory beans = new DefaultListableBeanFactory();
        beans.registerBeanDefinition("cart", new RootBeanDefinition(Cart.class));
        org.springframework.aop.scope.ScopedProxyFactoryBean scoped =
                new org.springframework.aop.scope.ScopedProxyFactoryBean();
        scoped.setTargetBeanName("cart");
        scoped.setBeanFactory(beans);
        Named named = () -> "data";
        for (Object bean : List.of(
                scoped.getObject(), new org.springframework.aop.framework.ProxyFactory(named).getProxy(), new Cart())) {
            assertThat(read(bean, "name")).isEqualTo("data");
            assertThat(read(bean, path)).isNull();
            assertThat(PropertyPath.of(path).read(bean, true).value()).isNull();
        }
        assertThat(read(Owner.lazy(1), "hibernateLazyInitializer")).isNull();
    }

    @Test
    void readingAClassOfTheJdkDoesNotPinTheLibrarysLoader() throws Exception {
        WeakReference<ClassLoader> loader = readInOwnLoader();
        Awaitility.await().until(() -> {
            System.gc();
            return loader.get() == null;
        });
    }

    /** Loads the library anew, as a container does for each application. */
    private static WeakReference<ClassLoader> readInOwnLoader() throws Exception {
        ClassLoader loader = new OverridingClassLoader(PropertyPath.class.getClassLoader()) {
            @Override
            protected boolean isEligibleForOverriding(String name) {
                return name.startsWith("dev.leaftags.");
            }
        };
        Object path = loader.loadClass(PropertyPath.class.getName())
                .getMethod("of", String.class)
                .invoke(null, "born.year");
        Object found = path.getClass()
                .getMethod("read", Object.class, boolean.class)
                .invoke(path, Map.of("born", LocalDate.EPOCH), false);
        assertThat(found.getClass().getMethod("value").invoke(found)).isEqualTo(1970);
        return new WeakReference<>(loader);
    }
}
