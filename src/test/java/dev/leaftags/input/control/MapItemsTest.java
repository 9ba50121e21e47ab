package dev.leaftags.input.control;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.testing.Editing;
import dev.leaftags.testing.NewerSpring;
import dev.leaftags.testing.Submitted;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.springframework.validation.FieldError;

/** The items of a map, which a handler adds and removes after the binding. */
class MapItemsTest {
    public record Stop(String city, Integer nights, Boolean open) {}

    public record Tour(SortedMap<Integer, Stop> stops, Integer seats) {}

    private final Editing<Tour> page = new Editing<Tour>() {}.form("""
            <div in:summary></div><ul in:errors="*"></ul>
            <p in:each="stops"><input in:field="nights" in:default="2"><input in:checkbox="open" in:default="true"></p>""");

    private Document post(String query) {
        return page.post(query.replace("[", "%5B").replace("]", "%5D"));
    }

    @Test
    @NewerSpring
    void anAddedItemShowsItsDefaultsAndASentOneDoesNot() {
        page.afterBinding = tour -> tour.stops().put(5, new Stop(null, null, null));

        assertThat(Submitted.of(post("stops[1].nights=&_stops[1].open=on")))
                .hasToString(
                        "{stops[1].nights=[], _stops[1].open=[on], stops[5].nights=[2], _stops[5].open=[on], stops[5].open=[true]}");
    }

    @Test
    @NewerSpring
    void aFailureIsShownOnceAndGoesWithItsItem() {
        String query =
                "stops[1].city=a&stops[1].nights=x&stops[1].open=true&stops[2].city=b&stops[2].nights=y&stops[2].open=true";
        assertThat(post(query).select("#all-errors li")).hasSize(2);

        page.afterBinding = tour -> tour.stops().remove(1);
        assertThat(post(query).select(".summary li"))
                .extracting(line -> line.select("a").attr("href"))
                .containsExactly("#stops2.nights");

        page.afterBinding = tour -> tour.stops().clear();
        assertThat(post(query).select(".summary, ul")).isEmpty();
    }

    public static class Stock {
        private final SortedMap<Integer, Integer> counts = new TreeMap<>();

        public SortedMap<Integer, Integer> getCounts() {
            return counts;
        }
    }

    @Test
    void aPlainValueThatDidNotConvertKeepsItsControlAndItsPlace() {
        Editing<Stock> stock = new Editing<Stock>() {}.form("<input in:each='counts' in:field>");

        Document shown = stock.post("counts%5B2%5D=4&counts%5B9%5D=many&counts%5B10%5D=5");

        assertThat(Submitted.of(shown)).hasToString("{counts[2]=[4], counts[9]=[many], counts[10]=[5]}");
        assertThat(shown.select("[aria-invalid]").eachAttr("name")).containsExactly("counts[9]");
        assertThat(stock.bound.counts).containsOnlyKeys(2, 10);
    }

    @Test
    @NewerSpring
    void theErrorOfAnItemThatWasNeverSentStays() {
        page.afterBinding = tour -> page.result.addError(new FieldError("bean", "stops[9].city", "is needed"));

        assertThat(post("stops[1].city=a").select("#all-errors").text()).isEqualTo("is needed");
    }
}
