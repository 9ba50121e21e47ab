package dev.leaftags.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;

import dev.leaftags.testing.Mvc;
import dev.leaftags.testing.Order;
import dev.leaftags.testing.OrderController;
import dev.leaftags.testing.Submitted;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.test.web.servlet.MockMvc;

/** Renaming {@code th:field} changes nothing that the binder gets. */
class ThFieldParityTest {
    private static final Map<String, String> CHOICES = Map.of(
            "name",
            "{order.name, 'x'}",
            "qty",
            "{1, 1234}",
            "price",
            "{order.price, 2}",
            "gift",
            "{true, false}",
            "grade",
            "{'LOW', 'HIGH'}",
            "due",
            "{'05.04.2026', '06.04.2026'}",
            "tags",
            "{'R&D', 'b', 'c'}",
            "grades",
            "{'LOW', 'HIGH'}",
            "sizes",
            "{1, 2, 3}");
    private static final Set<String> SEVERAL = Set.of("tags", "grades", "sizes");

    static Stream<Arguments> controls() {
        return CHOICES.keySet().stream()
                .sorted()
                .flatMap(field -> Stream.of("text", "textarea", "select", "radio", "checkbox")
                        // A radio button holds one value, so th:field checks none for a collection.
                        .filter(kind -> !(kind.equals("radio") && SEVERAL.contains(field)))
                        .map(kind -> Arguments.of(kind, field)));
    }

    private static String markup(String kind, String field, String attribute) {
        String bound = attribute + "=\"*{" + field + "}\"";
        String each = "th:each=\"v : ${ " + CHOICES.get(field) + " }\" th:value=\"${v}\"";
        return switch (kind) {
            case "text" -> "<input type='text' " + bound + ">";
            case "textarea" -> "<textarea " + bound + "></textarea>";
            case "select" ->
                "<select " + bound + (SEVERAL.contains(field) ? " multiple" : "") + "><option " + each
                        + "></option></select>";
            default ->
                "<input type='" + kind + "' " + bound + " "
                        + (kind.equals("checkbox") && field.equals("gift") ? "" : each) + ">";
        };
    }

    private static Order submit(String control, Consumer<Document> user) throws Exception {
        OrderController controller = new OrderController();
        MockMvc mvc = Mvc.of(controller, Map.of("form", "<form th:object='${order}'>" + control + "</form>"))
                .build();
        controller.start = Order::filled;
        Document page = Mvc.page(mvc.perform(get("/")).andReturn());
        controller.start = page.select("[type=checkbox]").isEmpty() ? Order::new : Order::filled;
        user.accept(page);
        mvc.perform(post("/").params(Submitted.of(page)));
        return controller.bound;
    }

    @ParameterizedTest
    @MethodSource("controls")
    void bothGiveEqualBeans(String kind, String field) throws Exception {
        Order ours = submit(markup(kind, field, "in:" + kind), page -> {});
        assertThat(ours).usingRecursiveComparison().isEqualTo(submit(markup(kind, field, "th:field"), page -> {}));
        assertThat(ours).usingRecursiveComparison().comparingOnlyFields(field).isEqualTo(Order.filled());

        Consumer<Document> clear =
                page -> page.select("input, option").removeAttr("checked").removeAttr("selected");
        assertThat(submit(markup(kind, field, "in:" + kind), clear))
                .usingRecursiveComparison()
                .isEqualTo(submit(markup(kind, field, "th:field"), clear));
    }
}
