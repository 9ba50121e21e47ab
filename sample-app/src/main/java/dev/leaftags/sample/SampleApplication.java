package dev.leaftags.sample;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.cache.annotation.EnableCaching;
import org.springframework.context.event.EventListener;

/** Starts the staff directory. */
@SpringBootApplication
@EnableCaching
@ConfigurationPropertiesScan
public class SampleApplication {

    public static void main(String[] args) {
        SpringApplication.run(SampleApplication.class, args);
    }

    @EventListener
    void printAddress(ApplicationReadyEvent ready) {
        org.springframework.core.env.Environment settings =
                ready.getApplicationContext().getEnvironment();
        System.out.printf(
                "%nThe staff directory is at http://%s:%s/people%n",
                settings.getProperty("server.address"), settings.getProperty("local.server.port"));
    }
}
