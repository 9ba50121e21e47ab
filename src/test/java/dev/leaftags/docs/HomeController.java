package dev.leaftags.docs;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import org.springframework.stereotype.Controller;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;

@Controller
class HomeController {
    enum Kind {
        FLAT,
        HOUSE,
        OTHER
    }

    static class DateParts {
        private String day;
        private String month;
        private String year;

        public String getDay() {
            return day;
        }

        public void setDay(String day) {
            this.day = day;
        }

        public String getMonth() {
            return month;
        }

        public void setMonth(String month) {
            this.month = month;
        }

        public String getYear() {
            return year;
        }

        public void setYear(String year) {
            this.year = year;
        }
    }

    static class Home {
        @NotNull(message = "Select a kind of home")
        private Kind kind;

        @Size(max = 20, message = "Use 20 characters or fewer")
        private String other;

        @Size(max = 200)
        private String more;

        private final DateParts moved = new DateParts();

        public DateParts getMoved() {
            return moved;
        }

        public Kind getKind() {
            return kind;
        }

        public void setKind(Kind kind) {
            this.kind = kind;
        }

        public String getOther() {
            return other;
        }

        public void setOther(String other) {
            this.other = other;
        }

        public String getMore() {
            return more;
        }

        public void setMore(String more) {
            this.more = more;
        }
    }

    LocalDate saved;

    private static final DateTimeFormatter PARTS =
            DateTimeFormatter.ofPattern("d/M/uuuu").withResolverStyle(ResolverStyle.STRICT);

    @GetMapping("/")
    String ask(@ModelAttribute Home home) {
        return "home";
    }

    @PostMapping("/")
    String answer(@Valid @ModelAttribute Home home, BindingResult errors) {
        DateParts parts = home.getMoved();
        String typed = parts.getDay() + "/" + parts.getMonth() + "/" + parts.getYear();
        try {
            LocalDate moved = LocalDate.parse(typed.replaceAll(" */ *", "/").strip(), PARTS);
            return errors.hasErrors() ? "home" : save(home, moved);
        } catch (DateTimeParseException e) {
            errors.rejectValue("moved", "date", "Enter a real date, with four numbers in its year");
            return "home";
        }
    }

    private String save(Home home, LocalDate moved) {
        saved = moved;
        return "thanks";
    }
}
