package dev.leaftags.docs;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.multipart.MultipartFile;

@Controller
class ApplyController {
    record Candidate(@NotBlank String name, MultipartFile cv) {}

    @GetMapping("/apply")
    String show(Model model) {
        model.addAttribute("candidate", new Candidate(null, null));
        return "apply";
    }

    @PostMapping("/apply")
    String save(@Valid @ModelAttribute Candidate candidate, BindingResult errors) {
        if (candidate.cv() == null || candidate.cv().isEmpty()) {
            errors.rejectValue("cv", "missing", "Choose a file");
        } else if (candidate.cv().getSize() > 1_000_000) {
            errors.rejectValue("cv", "large", "Choose a file of at most 1 MB");
        }
        // Without errors, store candidate.cv().getBytes() here.
        return errors.hasErrors() ? "apply" : "redirect:/apply";
    }
}
