package consumer;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import java.time.Duration;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.thymeleaf.spring6.context.webflux.ReactiveDataDriverContextVariable;
import reactor.core.publisher.Flux;

/** A reactive application with no configuration of Leaftags. */
@SpringBootApplication
@Controller
public class Application {

    public record Order(@NotBlank String item, @Min(1) int qty) {}

    @GetMapping("/")
    String show() {
        return "page";
    }

    @GetMapping("/stream")
    String stream(Model model) {
        model.addAttribute(
                "items",
                new ReactiveDataDriverContextVariable(Flux.range(0, 50).delayElements(Duration.ofMillis(1)), 3));
        return "stream";
    }

    @PostMapping("/")
    String save(@Valid @ModelAttribute Order order, BindingResult errors) {
        return "page";
    }
}
