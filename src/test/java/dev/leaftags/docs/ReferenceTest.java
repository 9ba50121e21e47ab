package dev.leaftags.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.leaftags.input.Controls;
import dev.leaftags.quote.Markup;
import dev.leaftags.support.Limit;
import dev.leaftags.template.Declaration;
import dev.leaftags.template.Declared;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.jsoup.Jsoup;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thymeleaf.dialect.IDialect;

/** Holds the manual and the IDE help to the code. With {@code -Ddocs.update}, it first rewrites what is generated. */
class ReferenceTest {
    private static final Pattern TABLE = Pattern.compile("(?m)^\\| Attribute \\| Where \\|.*\n(?:\\|.*\n)+");

    private static List<Declaration> declarations(String attributes) throws ClassNotFoundException {
        return Stream.of(Class.forName("dev.leaftags." + attributes).getEnumConstants())
                .map(constant -> ((Declared) constant).declaration())
                .toList();
    }

    static void assertFileIs(Path file, String expected) throws IOException {
        if (Boolean.getBoolean("docs.update")) {
            Files.createDirectories(file.toAbsolutePath().getParent());
            Files.writeString(file, expected);
        }
        assertThat(Files.readString(file))
                .as("%s is out of date; run this test with -Ddocs.update", file)
                .isEqualTo(expected);
    }

    private static String code(List<String> words, String format) {
        return words.stream().map(word -> "`" + format.formatted(word) + "`").collect(Collectors.joining(", "));
    }

    @ParameterizedTest
    @CsvSource({"input.element.In, in, forms", "jndi.action.Jndi, jndi, directories"})
    void theReferenceListsEveryAttribute(String attributes, String prefix, String page) throws Exception {
        StringBuilder table = new StringBuilder("| Attribute | Where | Meaning |\n|---|---|---|\n");
        for (Declaration one : declarations(attributes)) {
            String where = !one.isAction()
                    ? "with " + code(one.hosts(), "%s")
                    : one.elements().isEmpty() ? "any element" : code(one.elements(), "<%s>");
            String needs = one.needs().isEmpty() ? "" : " Needs " + code(one.needs(), "%s") + ".";
            String values = one.keywords().isEmpty() ? "" : " Values: " + code(one.keywords(), "%s") + ".";
            table.append("| `%s:%s` | %s | %s%s%s |\n"
                    .formatted(prefix, one.name(), where, one.help().replace("*", "`*`"), needs, values));
        }
        Path file = Path.of("docs", page + ".md");
        Matcher written = TABLE.matcher(Files.readString(file));
        assertThat(written.find()).isTrue();
        assertFileIs(file, written.replaceFirst(Matcher.quoteReplacement(table.toString())));
    }

    @ParameterizedTest
    @CsvSource({"input.element.In, in, input.InputDialect", "jndi.action.Jndi, jndi, jndi.JndiDialect"})
    void theIdeHelpListsEveryAttribute(String attributes, String prefix, String dialect) throws Exception {
        StringBuilder xml = new StringBuilder("""
                <?xml version="1.0" encoding="UTF-8"?>
                <!-- Generated from the attribute declarations by ReferenceTest. -->
                <dialect xmlns="http://www.thymeleaf.org/extras/dialect" prefix="%s" namespace-uri="urn:leaftags:%1$s"
                         class="dev.leaftags.%s">
                """.formatted(prefix, dialect));
        for (Declaration one : declarations(attributes)) {
            String tags = one.elements().isEmpty() ? "" : " tags=\"" + String.join(" ", one.elements()) + '"';
            String values = one.keywords().isEmpty() ? "" : " values=\"" + String.join(" ", one.keywords()) + '"';
            xml.append(
                    "  <attribute-processor name=\"%s\">\n    <documentation>%s</documentation>\n%s  </attribute-processor>\n"
                            .formatted(
                                    one.name(),
                                    Markup.XML.text(one.help()),
                                    (tags + values).isEmpty() ? "" : "    <restrictions" + tags + values + "/>\n"));
        }
        Path file = Path.of("src/main/resources/dev/leaftags", dialect.replace('.', '/') + ".xml");
        if (prefix.equals("in")) {
            xml.append("  <expression-object name=\"controls\" class=\"%s\"/>\n".formatted(Controls.class.getName()));
        }
        assertFileIs(file, xml + "</dialect>\n");
        // Eclipse reads the file with a strict parser, and loads the class that it names.
        org.w3c.dom.Document help =
                DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
        assertThat(Class.forName(help.getDocumentElement().getAttribute("class")))
                .isAssignableTo(IDialect.class);
    }

    /** An editor offers an attribute that belongs on some elements only there. */
    @Test
    void theEditorsFilesListEveryAttribute() throws Exception {
        ObjectMapper json = new ObjectMapper();
        ObjectNode code = json.createObjectNode().put("version", 1.1);
        ObjectNode idea = json.createObjectNode()
                .put("name", "leaftags")
                .put("version", version())
                .put("description-markup", "markdown");
        ObjectNode html = idea.putObject("contributions").putObject("html");
        Map<String, ObjectNode> codeTags = new TreeMap<>();
        Map<String, ObjectNode> ideaTags = new TreeMap<>();
        for (String prefix : List.of("in", "jndi")) {
            for (Declaration one : declarations(prefix.equals("in") ? "input.element.In" : "jndi.action.Jndi")) {
                String name = prefix + ":" + one.name();
                String help = one.help().replace("*", "`*`")
                        + (one.isAction() ? "" : " Goes with " + code(one.hosts(), prefix + ":%s") + ".");
                ObjectNode forCode = json.createObjectNode().put("name", name).put("description", help);
                ObjectNode forIdea = forCode.deepCopy();
                one.keywords()
                        .forEach(word -> forCode.withArray("values").addObject().put("name", word));
                // A keyword may also be computed, so IntelliJ must not hold a value to the list.
                forIdea.putObject("value").put("kind", "plain").put("required", false);
                forIdea.put(
                        "description",
                        help + (one.keywords().isEmpty() ? "" : " Values: " + code(one.keywords(), "%s") + "."));
                if (one.elements().isEmpty()) {
                    code.withArray("globalAttributes").add(forCode);
                    html.withArray("attributes").add(forIdea);
                }
                for (String element : one.elements()) {
                    codeTags.computeIfAbsent(
                                    element,
                                    unused -> code.withArray("tags").addObject().put("name", element))
                            .withArray("attributes")
                            .add(forCode);
                    ideaTags.computeIfAbsent(
                                    element,
                                    unused -> html.withArray("elements")
                                            .addObject()
                                            .put("name", element))
                            .withArray("attributes")
                            .add(forIdea);
                }
            }
        }
        Path folder = Path.of("src/main/resources/META-INF/leaftags");
        assertFileIs(folder.resolve("html-custom-data.json"), code.toPrettyString() + "\n");
        assertFileIs(folder.resolve("web-types.json"), idea.toPrettyString() + "\n");
    }

    private static String version() throws IOException {
        return Jsoup.parse(Files.readString(Path.of("pom.xml")), Parser.xmlParser())
                .expectFirst("project > version")
                .text();
    }

    @Test
    void everyPropertyHasMetadataAndIsInTheManual() throws IOException {
        List<com.fasterxml.jackson.databind.JsonNode> properties = new ArrayList<>();
        new ObjectMapper()
                .readTree(new File("target/classes/META-INF/spring-configuration-metadata.json"))
                .get("properties")
                .forEach(properties::add);
        String manual = Files.readString(Path.of("docs/configuration.md"));
        assertThat(properties)
                .hasSize((int) manual.lines()
                        .filter(line -> line.startsWith("| `leaftags."))
                        .count())
                .allSatisfy(property -> {
                    assertThat(property.path("description").asText()).isNotBlank();
                    assertThat(manual).contains("`" + property.get("name").asText() + "`");
                });
    }

    @Test
    void everyLimitIsInTheManual() throws IOException {
        String manual = Files.readString(Path.of("docs/security.md"));
        for (Limit limit : Limit.values()) {
            String subject = catchThrowable(() -> limit.check(Long.MAX_VALUE))
                    .getMessage()
                    .split("\"")[1];
            assertThat(manual)
                    .containsIgnoringCase(String.format(Locale.ENGLISH, "| %s | %,d |", subject, limit.most()));
        }
    }

    @Test
    void aPublicTypeIsInTheManualOrSaysThatItIsInternal() throws IOException {
        String manual = Files.readString(Path.of("docs/java-api.md"));
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String source = Files.readString(file);
                String name = file.getFileName().toString().replace(".java", "");
                boolean internal = !source.contains("\npublic ")
                        || Set.of("Row", "Rows", "Directory", "MultiValued").contains(name)
                        || Files.readString(file.resolveSibling("package-info.java"))
                                .contains("Internal, and may change");
                assertThat(manual.contains("\n| `" + name + "` |"))
                        .as("%s is API", name)
                        .isEqualTo(!internal);
            }
        }
    }

    /** The consumer project builds these on both Boots, where the web slice has an alias. */
    @Test
    void aRecipeIsTheSourceThatItNames() throws IOException {
        List<MatchResult> recipes = new ArrayList<>();
        for (Path page : Example.pages()) {
            Pattern.compile("(?s)<!-- source: (\\S+) -->\n```java\n(.*?)```")
                    .matcher(Files.readString(page))
                    .results()
                    .forEach(recipes::add);
        }
        assertThat(recipes)
                .hasSizeGreaterThan(2)
                .allSatisfy(recipe -> assertThat(Files.readString(Path.of(recipe.group(1))))
                        .contains(recipe.group(2).replace("@WebMvcTest", "@WebSlice")));
    }

    @Test
    void linksAndNamedTestsExist() throws IOException {
        Map<String, String> tests = new HashMap<>();
        try (Stream<Path> files =
                Stream.concat(Files.walk(Path.of("src/test/java")), Files.walk(Path.of("sample-app/src/test/java")))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                tests.merge(file.getFileName().toString(), Files.readString(file), String::concat);
            }
        }
        for (Path page : Example.pages()) {
            String text = Files.readString(page);
            Pattern.compile("]\\(([\\w./-]+)[#)]")
                    .matcher(text)
                    .results()
                    .forEach(link ->
                            assertThat(page.resolveSibling(link.group(1))).exists());
            for (MatchResult link : Pattern.compile("]\\(([\\w./-]+\\.md)?#([\\w-]+)\\)")
                    .matcher(text)
                    .results()
                    .toList()) {
                assertThat(
                                Files.readAllLines(link.group(1) == null ? page : page.resolveSibling(link.group(1)))
                                        .stream()
                                        .filter(line -> line.startsWith("#"))
                                        .map(heading -> heading.toLowerCase(Locale.ROOT)
                                                .replaceAll("[^\\w -]", "")
                                                .strip()
                                                .replace(' ', '-')))
                        .as("%s in %s", link.group(), page)
                        .contains(link.group(2));
            }
            Pattern.compile("`(\\w+(?:Test|Cases))\\.(\\w+)`")
                    .matcher(text)
                    .results()
                    .forEach(test -> assertThat(tests.get(test.group(1) + ".java"))
                            .as(test.group())
                            .contains("void " + test.group(2) + "("));
        }
    }
}
