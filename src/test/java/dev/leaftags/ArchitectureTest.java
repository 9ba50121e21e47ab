package dev.leaftags;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.leaftags");
    /** The arrows of the manual's diagram. A package may use whatever it can reach by them, and the root package. */
    private static Map<String, Set<String>> arrows() throws IOException {
        Map<String, Set<String>> arrows = new HashMap<>();
        Pattern.compile("(?m)^ +([a-z.]+) --> (.+)$")
                .matcher(Files.readString(Path.of("docs/architecture.md")))
                .results()
                .forEach(line -> arrows.put(line.group(1), Set.of(line.group(2).split(" & "))));
        return arrows;
    }

    private static Stream<String> reach(String from, Map<String, Set<String>> arrows) {
        return Stream.concat(
                Stream.of(from), arrows.getOrDefault(from, Set.of()).stream().flatMap(next -> reach(next, arrows)));
    }

    @Test
    void packagesFollowTheManualsArrows() throws IOException {
        Map<String, Set<String>> arrows = arrows();
        List<String> packages = reach("autoconfigure", arrows).distinct().toList();
        assertThat(CLASSES.stream()
                        .map(type -> type.getPackageName())
                        .distinct()
                        .filter(name -> !name.equals("dev.leaftags")))
                .containsExactlyInAnyOrderElementsOf(
                        packages.stream().map("dev.leaftags."::concat).toList());
        for (String from : packages) {
            List<String> allowed = reach(from, arrows).toList();
            String[] forbidden = packages.stream()
                    .filter(other -> !allowed.contains(other))
                    .map("dev.leaftags."::concat)
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage("dev.leaftags." + from)
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(forbidden)
                    .check(CLASSES);
        }
    }

    @Test
    void noPackagesFormACycle() {
        SlicesRuleDefinition.slices()
                .matching("dev.(**)")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }

    @Test
    void nothingNeedsSpringMvcOrServlets() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework.web.servlet..", "jakarta.servlet..")
                .check(CLASSES);
    }

    @Test
    void rulesKnowNoTemplateEngine() {
        noClasses()
                .that()
                .resideInAnyPackage("..quote", "..value", "..directory..")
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
