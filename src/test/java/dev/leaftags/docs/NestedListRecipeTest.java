package dev.leaftags.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.testing.Chromium;
import dev.leaftags.testing.Mvc;
import dev.leaftags.testing.Served;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.chrome.ChromeDriver;
import org.springframework.stereotype.Controller;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;

/** The manual's list inside a list, with a file in each item, from its own text. */
@Tag("installed")
class NestedListRecipeTest {
    public static class Day {
        private final SortedMap<Integer, LegForm> legs = new TreeMap<>();
        private MultipartFile ticket;

        public SortedMap<Integer, LegForm> getLegs() {
            return legs;
        }

        public MultipartFile getTicket() {
            return ticket;
        }

        public void setTicket(MultipartFile ticket) {
            this.ticket = ticket;
        }
    }

    public static class Tour {
        private final SortedMap<Integer, Day> days = new TreeMap<>();

        public SortedMap<Integer, Day> getDays() {
            return days;
        }
    }

    @Controller
    static class Pages {
        volatile Tour saved;

        @GetMapping("/")
        String open(@ModelAttribute Tour tour) {
            for (int key = 0; key < 3; key++) {
                tour.days.put(key, new Day());
                tour.days.get(key).legs.putAll(Map.of(0, new LegForm(), 1, new LegForm()));
            }
            return "tour";
        }

        @PostMapping(path = "/", params = "withoutDay")
        String removeDay(@ModelAttribute Tour tour, BindingResult errors, @RequestParam int withoutDay) {
            tour.days.remove(withoutDay);
            return "tour";
        }

        @PostMapping(path = "/", params = "withoutLeg")
        String removeLeg(@ModelAttribute Tour tour, BindingResult errors, @RequestParam int[] withoutLeg) {
            tour.days.get(withoutLeg[0]).legs.remove(withoutLeg[1]);
            return "tour";
        }

        @PostMapping(path = "/", params = "save")
        String save(@ModelAttribute Tour tour) {
            saved = tour;
            return "saved";
        }
    }

    @Test
    void removingKeepsTheTextsAndTheFilesOfTheOtherItems(@TempDir Path folder) throws IOException {
        Pages pages = new Pages();
        ChromeDriver browser = Chromium.fresh();
        try (Served server = new Served(Mvc.of(
                        pages,
                        Map.of(
                                "tour",
                                ListRecipeTest.HEADER + Example.named("lists.md", "nested"),
                                "saved",
                                "<h1>Saved</h1>"))
                .build())) {
            browser.get(server.url());
            List<String> typed = List.of("gone", "1", "gone too", "3", "4", "kept");
            for (int i = 0; i < typed.size(); i++) {
                browser.findElements(By.cssSelector("[name$='.km']")).get(i).sendKeys(typed.get(i));
            }
            browser.findElement(By.name("days[2].ticket"))
                    .sendKeys(Files.writeString(folder.resolve("two.txt"), "second")
                            .toString());

            browser.findElement(By.name("withoutDay")).click();
            Chromium.await("[name$='.km']", "gone too", "3", "4", "kept");
            browser.findElement(By.name("withoutLeg")).click();
            Chromium.await("[name$='.km']", "3", "4", "kept");
            Chromium.await(".summary a", "Distance: must be a number");
            browser.findElement(By.cssSelector("[aria-invalid]")).sendKeys(Keys.chord(Keys.CONTROL, "a"), "5");
            browser.findElement(By.cssSelector("#tour > button:last-of-type")).click();
            Chromium.await("h1", "Saved");
        }
        assertThat(pages.saved.days.values())
                .map(day ->
                        day.legs.values().stream().map(leg -> leg.km).toList() + " " + day.ticket.getOriginalFilename())
                .containsExactly("[3] ", "[4, 5] two.txt");
    }
}
