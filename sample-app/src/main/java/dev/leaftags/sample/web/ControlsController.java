package dev.leaftags.sample.web;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ClassPathResource;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.RequestParam;

/** Shows each control beside its own source. */
@Controller
class ControlsController {
    private static final List<String> EXAMPLES =
            List.of("text", "hidden", "password", "textarea", "radio", "checkbox", "select", "errors");
    private static final Map<String, Object> BEAN = Map.of(
            "text",
            "From the bean",
            "hidden",
            "bean",
            "textarea",
            "Two lines\nfrom the bean",
            "radio",
            "L",
            "checkbox",
            List.of("Milk", "Sugar"),
            "select",
            "Oolong");

    private final Map<String, String> sources = new LinkedHashMap<>();

    /** The one field here that Spring binds, so that it can be rejected. */
    record Order(
            @Max(value = 9, message = "At most 9 cups.") @Nullable
            Integer cups) {}

    ControlsController() throws IOException {
        for (String name : EXAMPLES) {
            sources.put(
                    name,
                    new ClassPathResource("templates/controls/" + name + ".html")
                            .getContentAsString(StandardCharsets.UTF_8)
                            .strip());
        }
    }

    @GetMapping("/controls")
    String show(
            @Valid @ModelAttribute Order order,
            BindingResult errors,
            @RequestParam(defaultValue = "") String bean,
            Model model) {
        model.addAttribute("sources", sources)
                .addAttribute("demo", bean.equals("first") || bean.equals("second") ? BEAN : null)
                .addAttribute("prefer", bean.equals("second") ? "request" : "bean");
        return "controls";
    }
}
