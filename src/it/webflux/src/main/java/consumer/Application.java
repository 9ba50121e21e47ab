package consumer;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.stereotype.Controller;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;

/** A reactive application with no configuration of Leaftags. */
@SpringBootApplication
@Controller
public class Application {

    public record Order(@NotBlank String item, @Min(1) int qty) {}

    @GetMapping("/")
    String show() {
        return "page";
    }

    @PostMapping("/")
    String save(@Valid @ModelAttribute Order order, BindingResult errors) {
        return "page";
    }
}
