package dev.leaftags.docs;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.groups.Default;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;

@Controller
@RequestMapping("/join")
class JoinController {
    interface FirstStep {}

    record Member(
            @NotBlank(groups = FirstStep.class) String name,
            @NotBlank String city) {}

    @GetMapping
    String start(@ModelAttribute Member member, Model model) {
        return step(1, model);
    }

    @PostMapping(params = "next")
    String next(@Validated(FirstStep.class) @ModelAttribute Member member, BindingResult errors, Model model) {
        return step(errors.hasErrors() ? 1 : 2, model);
    }

    @PostMapping(params = "back")
    String back(@ModelAttribute Member member, BindingResult errors, Model model) {
        return step(1, model);
    }

    @PostMapping(params = "save")
    String save(
            @Validated({FirstStep.class, Default.class}) @ModelAttribute Member member,
            BindingResult errors,
            Model model) {
        return errors.hasErrors() ? step(errors.hasFieldErrors("name") ? 1 : 2, model) : "welcome";
    }

    private static String step(int number, Model model) {
        model.addAttribute("step", number);
        return "join";
    }
}
