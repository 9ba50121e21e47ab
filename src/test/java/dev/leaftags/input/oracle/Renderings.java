package dev.leaftags.input.oracle;

import dev.leaftags.testing.Editing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.thymeleaf.exceptions.TemplateEngineException;

/**
 * Writes what the Leaftags on the class path makes of the oracles' generated pages, so that {@code .ci/guard} can compare
 * two versions. Each line has a page's kind, its source and its parsed output, with tabs between them.
 */
public final class Renderings {
    private static final int SEEDS = 300;

    private final List<String> lines = new ArrayList<>();

    private Renderings() {}

    /** Takes the file to write. */
    public static void main(String[] args) throws IOException {
        Renderings all = new Renderings();
        for (int i = 0; i < SEEDS; i++) {
            long seed = i * 7_919L;
            all.addForm(seed, i % 2 == 0 ? "in" : "named");
            all.addLinks(seed, i % 4 != 0);
        }
        Stream.of(GeneratedSurroundings.uploads(), GeneratedSurroundings.wrapped(), GeneratedSurroundings.lines())
                .flatMap(pages -> pages)
                .forEach(page -> all.add(page.kind(), page.template() + page.part(), () -> Jsoup.parse(page.render())));
        Files.write(Path.of(args[0]), all.lines);
    }

    private void addForm(long seed, String dialect) {
        GeneratedForm form = GeneratedForm.of(seed);
        String kind = "a form with " + form.kind() + (form.chosen().isEmpty() ? " and no value" : "");
        form.inZone(() -> {
            Editing<Object> page = form.page(dialect);
            String source = "seed " + seed + ": " + page.templates.get("form");
            add(kind, source, () -> page.get(form.beanAround(form.stored())));
            page.loaded = form.beanAround(form.decoy());
            page.afterBinding = bean -> page.result.rejectValue(form.path(), "own", "Not & this");
            add(kind + " after an error", source, () -> page.post("x=1"));
        });
    }

    private void addLinks(long seed, boolean ours) {
        GeneratedLinks drawn = new GeneratedLinks(seed, ours);
        add(
                ours ? "references" : "a plain page",
                "seed " + seed,
                () -> Jsoup.parse(LinksOracleTest.render(drawn, seed, true, false)));
    }

    private void add(String kind, String source, Supplier<Document> rendering) {
        String output;
        try {
            Document page = rendering.get();
            page.outputSettings().prettyPrint(false);
            output = page.html();
        } catch (TemplateEngineException | IllegalStateException refused) {
            output = "an error";
        }
        lines.add(String.join("\t", kind, source, output).replace("\n", "\\n").replace("\r", "\\r"));
    }
}
