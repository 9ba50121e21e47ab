package dev.leaftags.docs;
import org.springframework.web.bind.annotation.PostMapping;
import jakarta.validation.Valid;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.validation.BindingResult;
import java.time.LocalDate;
import org.springframework.stereotype.Controller;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.DateTimeException;


@Controller
class HomeController {
    enum Kind {
        FLAT,
        HOUSE,
        OTHER
    }

    record DateParts(Integer day, Integer month, Integer year) {}

    record Home(
            @NotNull(message = "Select a kind of home") Kind kind,
            @Size(max = 20, message = "Use 20 characters or fewer") String other,
            DateParts moved,
            @Size(max = 200) String more) {}

    LocalDate saved;

    @GetMapping("/")
    String ask(@ModelAttribute Home home) {
        return "home";
    }

    @PostMapping("/")
    String answer(@Valid @ModelAttribute Home home, BindingResult errors) {
        LocalDate moved = errors.hasFieldErrors("moved.*") ? null : dateOf(home.moved());
        if (moved == null) {
            errors.rejectValue("moved", "date", "Enter a real date");
        }
        return errors.hasErrors() ? "home" : save(home, moved);
    }

    private static LocalDate dateOf(DateParts parts) {
        if (parts == null || parts.day() == null || parts.month() == null || parts.year() == null) {
            return null;
        }
        try {
            return LocalDate.of(parts.year(), parts.month(), parts.day());
        } catch (DateTimeException e) {
            return null;
        }
    }

    private String save(Home home, LocalDate moved) {
        saved = moved;
        return "thanks";
    }
}
