package dev.leaftags.sample.installed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.sample.RunningApp;
import java.io.IOException;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;

/** The one walk through all pages that each kind of server must allow. It needs Ada, who is an admin, and Bo, a first aider. */
final class Walk {
    private final Browser browser;

    private Walk(Browser browser) {
        this.browser = browser;
    }

    static void through(RunningApp app, String password) throws IOException {
        Browser browser = new Browser();
        browser.driver.get(app.url("/people"));
        new Walk(browser).asBo(password);
        new Walk(browser).asAda(password);
    }

    private void see(String heading) throws IOException {
        assertThat(browser.find("h1").getText())
                .as(browser.find("main").getText())
                .isEqualTo(heading);
        browser.assertAccessible();
    }

    private void asBo(String password) throws IOException {
        browser.enter("#q", "Örsted bo");
        see("People");
        browser.click("Bo Örsted");
        assertThat(browser.find("#manager").getText()).isEqualTo("Ada Quill");
        browser.click("First aiders");
        see("First aiders");
        browser.click("Bo Örsted");
        browser.click("Sign in");
        browser.signIn("user", password);
        see("Bo Örsted");
        browser.click("Edit my details");
        browser.enter("#mobile", "call me");
        see("Edit details");
        browser.enter("#mobile", "+1 202 555 0199");
        assertThat(browser.find("main").getText()).contains("Your details are saved.", "+1 202 555 0199");
        browser.click("Groups");
        see("Groups");
        browser.leaveBy(() -> browser.find("header button").click());
    }

    private void asAda(String password) throws IOException {
        browser.click("Sign in");
        browser.signIn("admin", password);
        browser.click("Add a person");
        see("Add a person");
        browser.find("#uid").sendKeys("newbie");
        browser.find("#cn").sendKeys("New, Person");
        browser.enter("#sn", "Person");
        see("New, Person");
        browser.click("Rename");
        browser.enter("#cn", "Kit \"the/second\"");
        see("Kit \"the/second\"");
        browser.click("Delete");
        see("Delete a person");
        browser.leaveBy(() -> browser.find("main button").click());
        // A server that will not list all references asks first.
        for (WebElement anyway : browser.driver.findElements(By.name("anyway"))) {
            see("Delete a person");
            anyway.click();
            browser.leaveBy(() -> browser.find("main button").click());
        }
        assertThat(browser.find("[role=status]").getText()).startsWith("Deleted.");
        browser.enter("#q", "newbie");
        assertThat(browser.driver.findElements(By.tagName("td"))).isEmpty();
    }
}
