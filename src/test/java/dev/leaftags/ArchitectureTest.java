package dev.leaftags;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.leaftags");
    private static final Map<String, Set<String>> MAY_USE = Map.of(
            "", Set.of(),
            "quote", Set.of(),
            "value", Set.of("quote"),
            "directory", Set.of("quote"),
            "template", Set.of("quote", "value"),
            "input", Set.of("quote", "value", "template"),
            "jndi", Set.of("quote", "value", "template", "directory"),
            "autoconfigure", Set.of("quote", "value", "template", "directory", "input", "jndi"));

    private static String name(String layer) {
        return layer.isEmpty() ? "dev.leaftags" : "dev.leaftags." + layer;
    }

    @Test
    void arrowsPointOneWay() {
        assertThat(CLASSES.stream().map(type -> type.getPackageName()).distinct())
                .containsExactlyInAnyOrderElementsOf(
                        MAY_USE.keySet().stream().map(ArchitectureTest::name).toList());
        MAY_USE.forEach((layer, allowed) -> {
            String[] forbidden = MAY_USE.keySet().stream()
                    .filter(other -> !other.isEmpty() && !other.equals(layer) && !allowed.contains(other))
                    .map(ArchitectureTest::name)
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(name(layer))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(forbidden)
                    .check(CLASSES);
        });
    }

    @Test
    void rulesKnowNoTemplateEngine() {
        noClasses()
                .that()
                .resideInAnyPackage("..quote", "..value", "..directory")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.thymeleaf..")
                .check(CLASSES);
    }

    @Test
    void escapingHasOneHome() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..quote")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.unbescape..")
                .check(CLASSES);
    }

    @Test
    void onlyTheAutoConfigurationKnowsBoot() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..autoconfigure")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.springframework.boot..")
                .check(CLASSES);
    }
}
