package dev.leaftags.input.control;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.testing.Chromium;
import dev.leaftags.testing.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.awaitility.Awaitility;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.chrome.ChromeDriver;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.autoconfigure.web.servlet.DispatcherServletAutoConfiguration;
import org.springframework.boot.autoconfigure.web.servlet.MultipartAutoConfiguration;
import org.springframework.boot.autoconfigure.web.servlet.ServletWebServerFactoryAutoConfiguration;
import org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.multipart.MultipartFile;

/** A file goes from Chromium through a form without an {@code enctype} to Spring Boot's binder. */
@Tag("installed")
class UploadTest {
    record Report(MultipartFile attachment) {}

    @Controller
    @ImportAutoConfiguration({
        ServletWebServerFactoryAutoConfiguration.class,
        DispatcherServletAutoConfiguration.class,
        WebMvcAutoConfiguration.class,
        MultipartAutoConfiguration.class
    })
    static class Pages {
        @GetMapping(path = "/", produces = "text/html")
        @ResponseBody
        String show() {
            return Page.page(
                            "<form in:form='report' method='post'><input in:field='attachment' type='file' in:row><button>Send</button></form>")
                    .with("report", new Report(null))
                    .render()
                    .html();
        }

        @PostMapping(path = "/", produces = "text/plain")
        @ResponseBody
        byte[] save(Report report) throws IOException {
            return report.attachment().getBytes();
        }
    }

    @Test
    void theFileArrives(@TempDir Path folder) throws IOException {
        ChromeDriver browser = Chromium.fresh();
        try (ConfigurableApplicationContext application = new SpringApplicationBuilder(Pages.class)
                .properties("server.address=127.0.0.1", "server.port=0", "spring.main.banner-mode=off")
                .run()) {
            browser.get("http://127.0.0.1:" + application.getEnvironment().getProperty("local.server.port"));
            browser.findElement(By.name("attachment"))
                    .sendKeys(Files.writeString(folder.resolve("report.txt"), "All is well")
                            .toString());
            browser.findElement(By.tagName("button")).click();
            Awaitility.await()
                    .untilAsserted(() -> assertThat(
                                    Jsoup.parse(browser.getPageSource()).text())
                            .isEqualTo("All is well"));
        }
    }
}
