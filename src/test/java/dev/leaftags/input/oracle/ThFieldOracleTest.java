package dev.leaftags.input.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.testing.Editing;
import dev.leaftags.testing.Submitted;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.ShrinkingMode;
import org.jsoup.nodes.Document;
import org.springframework.util.MultiValueMap;

/** {@code in:field} submits what {@code th:field} does, and {@code in:errors} says what {@code th:errors} does. */
class ThFieldOracleTest {

    @net.jqwik.api.Property(seed = "20261220", tries = 400, shrinking = ShrinkingMode.OFF)
    void bothSubmitTheSameAndShowTheSameMessages(@ForAll long seed, @ForAll boolean refused) {
        GeneratedForm form = GeneratedForm.of(seed);
        form.inZone(() -> {
            Editing<Object> theirs = form.page("th");
            Editing<Object> ours = form.page("in");
            Document expected = theirs.get(form.beanAround(form.stored()));
            Document shown = ours.get(form.beanAround(form.stored()));
            assertAgree(form, shown, expected, false);
            MultiValueMap<String, String> sent = Submitted.of(shown);
            if (refused && !form.type().name().startsWith("text")) {
                sent.set(shown.expectFirst("[id]").attr("name"), "<no such value>");
            }
            assertAgree(form, post(ours, form, sent), post(theirs, form, sent), refused);
        });
    }

    private static Document post(Editing<Object> page, GeneratedForm form, MultiValueMap<String, String> sent) {
        page.loaded = form.beanAround(form.decoy());
        page.afterBinding = bean -> {
            page.result.reject("whole", "Not <today>");
            page.result.rejectValue(form.path(), "own", "Not & this");
        };
        return page.post(sent);
    }

    private static void assertAgree(GeneratedForm form, Document ours, Document theirs, boolean refused) {
        assertThat(messages(ours)).as("messages of %s", form).isEqualTo(messages(theirs));
        assertThat(ours.select(".bad").eachAttr("name"))
                .as("marks of %s", form)
                .isEqualTo(theirs.select(".bad").eachAttr("name"));
        assertThat(ours.select("[name][id]").eachAttr("id"))
                .as("ids of %s", form)
                .isEqualTo(theirs.select("[name][id]").eachAttr("id"));
        if (!differsOnPurpose(form, refused)) {
            assertThat(data(ours)).as("data of %s", form).isEqualTo(data(theirs));
        }
    }

    /** Ours come in an order of their own. */
    private static List<List<String>> messages(Document page) {
        return page.select("p, b, i, u").stream()
                .map(shown -> shown.textNodes().stream()
                        // A failed conversion has words of its own in place of the exception's text.
                        .map(line -> line.text()
                                .replaceAll(
                                        "^(Failed to convert|must be|is not valid|muss |ist ung|doit être|n’est pas).*",
                                        "refused"))
                        .sorted()
                        .toList())
                .toList();
    }

    /** The manual's list. */
    private static boolean differsOnPurpose(GeneratedForm form, boolean refused) {
        boolean chooses = form.kind().compareTo(GeneratedForm.Kind.SELECT) >= 0;
        boolean htmlFormat = form.kind() == GeneratedForm.Kind.TYPED
                && !form.type().inputType().equals("text");
        boolean entityWithoutEquals = form.type().name().startsWith("entit");
        boolean otherScale = chooses
                && form.type().name().startsWith("decimal")
                && form.chosen().contains("19");
        boolean emptyChoice =
                chooses && form.type().several() == null && form.chosen().isEmpty();
        return emptyChoice || htmlFormat || entityWithoutEquals || otherScale || (chooses && refused);
    }

    /** One marker says as much as several. */
    private static Map<String, List<String>> data(Document page) {
        Map<String, List<String>> data = new HashMap<>(Submitted.of(page));
        data.replaceAll((name, values) -> name.startsWith("_") ? List.of("on") : values);
        return data;
    }
}
