package dev.leaftags.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.testing.Chromium;
import dev.leaftags.testing.Mvc;
import dev.leaftags.testing.Served;
import dev.leaftags.testing.Submitted;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.awaitility.Awaitility;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.chrome.ChromeDriver;
import org.springframework.beans.propertyeditors.CustomNumberEditor;
import org.springframework.stereotype.Controller;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.MvcResult;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.test.web.servlet.setup.StandaloneMockMvcBuilder;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.InitBinder;

/** The manual's recipe for a stored list, from its own text. */
class ListRecipeTest {
    static final String HEADER = """
            <!DOCTYPE html><script src="/webjars/htmx.org/2.0.4/dist/htmx.min.js"></script>
            <header><form action="/search"><input name="q"></form></header>""";

    @AutoClose
    private static final StoredTrips TRIPS = new StoredTrips();

    @ControllerAdvice
    static class GermanNumbers {
        @InitBinder
        void register(WebDataBinder binder) {
            binder.registerCustomEditor(
                    BigDecimal.class,
                    new CustomNumberEditor(BigDecimal.class, java.text.NumberFormat.getInstance(Locale.GERMAN), true));
        }
    }

    @BeforeEach
    void reset() {
        TRIPS.reset();
    }

    private static StandaloneMockMvcBuilder application(String way) throws IOException {
        String form = Example.named("lists.md", way.equals("script") ? way : "buttons");
        if (way.equals("htmx")) {
            Document changed = Jsoup.parse(Example.named("lists.md", way));
            for (String selector : List.of("form", "[name=without]", "[name=add]")) {
                String start = selector.equals("form")
                        ? "<form "
                        : "<button name=\"" + changed.expectFirst(selector).attr("name") + '"';
                form = form.replace(
                        start,
                        start
                                + changed.expectFirst(selector).attributes().asList().stream()
                                        .filter(attribute -> attribute.getKey().startsWith("hx-"))
                                        .map(attribute -> " " + attribute.getKey() + "='" + attribute.getValue() + "' ")
                                        .collect(Collectors.joining()));
            }
        }
        return MockMvcBuilders.standaloneSetup(TRIPS.controller(), new AllTrips())
                .setViewResolvers(Mvc.views(Map.of("trip", HEADER + form, "trips", HEADER + "<h1>Trips</h1>")))
                .setValidator(Mvc.VALIDATOR);
    }

    @Controller
    static class AllTrips {
        @GetMapping("/trips")
        String show() {
            return "trips";
        }
    }

    private static Document open(MockMvc mvc) throws Exception {
        return Mvc.page(mvc.perform(MockMvcRequestBuilders.get("/trips/1")).andReturn());
    }

    private static MvcResult press(MockMvc mvc, Document page, String button, String value) throws Exception {
        return mvc.perform(MockMvcRequestBuilders.post("/trips/1")
                        .params(Submitted.of(page.expectFirst("#trip")))
                        .param(button, value))
                .andReturn();
    }

    private static void type(Document page, String name, String value) {
        page.getElementsByAttributeValue("name", name).first().val(value);
    }

    @Test
    void removingALegKeepsTheOthersWithTheirIdsAndTheEditorsText() throws Exception {
        MockMvc mvc =
                application("buttons").setControllerAdvice(new GermanNumbers()).build();
        List<Long> ids = TRIPS.legs(1).stream().map(leg -> leg.id).toList();
        Document page = open(mvc);
        type(page, "legs[0].km", "far");
        type(page, "legs[1].km", "12,5");

        page = Mvc.page(press(mvc, page, "without", "0"));

        assertThat(page.select("[name$=km]")).map(Element::val).containsExactly("12,5", "10");
        assertThat(page.select(".summary, .errors")).isEmpty();
        press(mvc, page, "save", "");
        assertThat(TRIPS.summary()).containsExactly("B 12.5", "C 10");
        assertThat(TRIPS.legs(1)).map(leg -> leg.id).isEqualTo(ids.subList(1, 3));
        assertThat(TRIPS.countOfAllLegs()).isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"buttons", "script"})
    void aLegThatWasStoredWithoutADistanceKeepsNone(String way) throws Exception {
        MockMvc mvc = application(way).build();
        Document page = open(mvc);
        page.select("template").remove();
        type(page, "legs[1].km", "");
        press(mvc, page, "save", "");

        page = open(mvc);
        page.select("template").remove();

        assertThat(press(mvc, page, "save", "").getResponse().getStatus()).isEqualTo(302);
        assertThat(TRIPS.summary()).containsExactly("A 10", "B", "C 10");
    }

    @Test
    void aSecondSaveOfOnePageAddsNothingAndKeepsWhatWasTyped() throws Exception {
        MockMvc mvc = application("buttons").build();
        Document page = Mvc.page(press(mvc, open(mvc), "add", ""));
        type(page, "legs[3].city", "D");

        press(mvc, page, "save", "");
        Document second = Mvc.page(press(mvc, page, "save", ""));

        assertThat(TRIPS.summary()).containsExactly("A 10", "B 10", "C 10", "D");
        assertThat(second.select(".summary").text()).contains("saved after you opened it");
        assertThat(second.select("[name$=city]")).map(Element::val).containsExactly("A", "B", "C", "D");
    }

    @Test
    void ofTwoPeopleWhoSaveAtOnceOneIsRefused() throws Exception {
        MockMvc mvc = application("buttons").build();
        CyclicBarrier together = new CyclicBarrier(2);
        List<FutureTask<Integer>> saves = new ArrayList<>();
        for (int leg = 0; leg < 2; leg++) {
            Document page = open(mvc);
            type(page, "legs[" + leg + "].km", "7");
            saves.add(new FutureTask<>(() -> {
                together.await();
                return press(mvc, page, "save", "").getResponse().getStatus();
            }));
        }
        saves.forEach(save -> new Thread(save).start());

        assertThat(List.of(saves.get(0).get(), saves.get(1).get())).containsExactlyInAnyOrder(200, 302);
        assertThat(TRIPS.summary())
                .isEqualTo(saves.get(0).get() == 302 ? List.of("A 7", "B 10", "C 10") : List.of("A 10", "B 7", "C 10"));
    }

    @Test
    void anIdFromAnotherTripOrOneThatStandsTwiceChangesNothing() throws Exception {
        MockMvc mvc = application("buttons").build();
        for (Leg other : List.of(TRIPS.legs(2).get(0), TRIPS.legs(1).get(0))) {
            Document page = open(mvc);
            type(page, "legs[0].city", "Changed");
            type(page, "legs[2].id", other.id.toString());

            assertThat(press(mvc, page, "save", "").getResponse().getStatus()).isEqualTo(400);
            assertThat(TRIPS.summary()).containsExactly("A 10", "B 10", "C 10");
            assertThat(TRIPS.legs(2)).map(leg -> leg.city).containsExactly("X");
        }
    }

    @Test
    void aTripThatDoesNotExistIsNotFound() throws Exception {
        MockMvc mvc = application("buttons").build();
        for (var request :
                List.of(MockMvcRequestBuilders.get("/trips/9"), MockMvcRequestBuilders.post("/trips/9?save"))) {
            assertThat(mvc.perform(request).andReturn().getResponse().getStatus())
                    .isEqualTo(404);
        }
    }

    @Test
    void aButtonWithoutAHandlerSavesNothingAndTooManyLegsAreRefused() throws Exception {
        MockMvc mvc = application("buttons").build();
        Document page = open(mvc);
        type(page, "legs[0].city", "Changed");
        assertThat(press(mvc, page, "up", "1").getResponse().getStatus()).isEqualTo(400);
        IntStream.range(3, 51)
                .forEach(key -> page.expectFirst("#trip")
                        .append("<input name='legs[%d].city' value='c'><input name='legs[%1$d].id' value='0'>"
                                .formatted(key)));

        assertThat(Mvc.page(press(mvc, page, "save", "")).select(".summary").text())
                .isEqualTo("Legs: must be 50 or fewer");
        assertThat(TRIPS.summary()).containsExactly("A 10", "B 10", "C 10");
    }

    @Tag("installed")
    @ParameterizedTest
    @ValueSource(strings = {"buttons", "htmx", "script"})
    void legsComeAndGoInChromiumAndBackSavesNothingThatWasNotTyped(String way) throws IOException {
        ChromeDriver browser = Chromium.fresh();
        try (Served server = new Served(application(way).build())) {
            browser.get(server.url() + "trips/1");
            browser.executeScript("window.firstPage = true");
            browser.findElement(By.name("add")).click();
            Chromium.await("legend", "Stop 1", "Stop 2", "Stop 3", "Stop 4");
            browser.findElement(By.name("legs[3].city")).sendKeys("D");
            browser.findElement(By.name("legs[1].city")).sendKeys("ern");
            browser.findElement(By.name("legs[0].km")).sendKeys("gone");
            browser.findElement(By.name("legs[2].km")).sendKeys("kept");
            browser.findElement(By.name("without")).click();
            Chromium.await("[name$='.km']", "10.00", "10.00kept", "");
            assertThat(browser.executeScript("return window.firstPage == true")).isEqualTo(!way.equals("buttons"));
            assertThat(browser.findElements(By.tagName("form"))).hasSize(2);

            browser.findElement(By.name("legs[3].city")).sendKeys(Keys.ENTER);
            Chromium.await(".summary a", "Distance to stop 2: must be a number");
            browser.findElement(By.cssSelector("[aria-invalid]"))
                    .sendKeys(Keys.chord(Keys.CONTROL, "a"), "4", Keys.ENTER);
            Chromium.await("h1", "Trips");
            assertThat(TRIPS.summary()).containsExactly("Bern 10", "C 4", "D");

            browser.executeScript("history.go(-arguments[0])", way.equals("buttons") ? 4 : 2);
            Chromium.await("#trip > button:last-of-type", "Save");
            browser.findElement(By.cssSelector("#trip > button:last-of-type")).click();
            Awaitility.await()
                    .until(() -> !browser.findElements(By.cssSelector("h1, .summary"))
                            .isEmpty());
            assertThat(TRIPS.summary()).containsExactly("Bern 10", "C 4", "D");
        }
    }
}
