package dev.leaftags.docs;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.multipart.MultipartFile;

@Controller
class ApplyController {
    record Candidate(@NotBlank String name, Integer age, MultipartFile cv) {}

    @GetMapping("/apply")
    String show(Model model) {
        model.addAttribute("candidate", new Candidate(null, null, null));
        return "apply";
    }

    @PostMapping("/apply")
    String save(@Valid @ModelAttribute Candidate candidate, BindingResult errors) {
        if (candidate.cv() == null || candidate.cv().isEmpty()) {
            reject(errors, "cv", "missing", "Choose a file");
        } else if (candidate.cv().getSize() > 1_000_000) {
            reject(errors, "cv", "large", "Choose a file of at most 1 MB");
        }
        // Without errors, store candidate.cv().getBytes() here.
        return errors.hasErrors() ? "apply" : "redirect:/apply";
    }

    /** On a record, {@code errors.rejectValue} throws if any field could not be converted. */
    private static void reject(BindingResult errors, String field, String code, String message) {
        errors.addError(new FieldError(
                errors.getObjectName(), field, null, false, errors.resolveMessageCodes(code, field), null, message));
    }
}
