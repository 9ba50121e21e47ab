package dev.leaftags.sample.web;

import dev.leaftags.directory.DirectoryException;
import dev.leaftags.sample.ldap.Refusal;
import java.util.function.Supplier;
import org.slf4j.LoggerFactory;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;

/** Turns a refusal or an outage into an error on the form, so that nothing typed is lost. */
final class Saving {
    private Saving() {}

    /** Returns the view that the work gives, or the form again. */
    static String orElse(String form, BindingResult errors, Model model, Supplier<String> work) {
        try {
            return work.get();
        } catch (Refusal refusal) {
            errors.reject("refusal", String.valueOf(refusal.getMessage()));
            model.addAttribute("negotiable", refusal.negotiable);
        } catch (DirectoryException e) {
            LoggerFactory.getLogger(Saving.class).warn("A read before a write failed: {}", e.getMessage());
            errors.reject(
                    "outage",
                    "The directory is not answering, and nothing was changed. What you typed is still here; try again in a moment.");
        }
        return form;
    }
}
