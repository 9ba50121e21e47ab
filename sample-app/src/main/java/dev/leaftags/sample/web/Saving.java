package dev.leaftags.sample.web;

import dev.leaftags.directory.DirectoryException;
import dev.leaftags.sample.ldap.Refusal;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.slf4j.LoggerFactory;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.server.ResponseStatusException;

/** Turns a refusal or an outage into an error on the form, so that nothing typed is lost. */
final class Saving {
    /** Changes take turns, so that what one has checked still holds when it writes. */
    private static final Semaphore TURN = new Semaphore(1, true);

    private Saving() {}

    private static String inTurn(Supplier<String> work) {
        try {
            if (!TURN.tryAcquire(20, TimeUnit.SECONDS)) {
                throw new Refusal(
                        "The directory is busy with another change, and nothing was changed. Try again in a moment.",
                        false);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Refusal("The app is stopping, and nothing was changed.", false);
        }
        try {
            return work.get();
        } finally {
            TURN.release();
        }
    }

    /** Returns the view that the work gives, or the form again. */
    static String orElse(String form, BindingResult errors, Model model, Supplier<String> work) {
        try {
            return inTurn(work);
        } catch (ResponseStatusException gone) {
            errors.reject(
                    "gone",
                    "This person has been removed meanwhile, so nothing was changed. What you typed is still here.");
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
