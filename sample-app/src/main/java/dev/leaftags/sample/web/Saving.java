package dev.leaftags.sample.web;

import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.ldap.NamingException;
import org.springframework.validation.BindingResult;

/** Turns a directory's refusal into an error on the form, so that nothing typed is lost. */
final class Saving {
    private static final Logger LOG = LoggerFactory.getLogger(Saving.class);

    private Saving() {}

    /** Returns the view that the work gives, or the form again. */
    static String orElse(String form, BindingResult errors, Supplier<String> work) {
        try {
            return work.get();
        } catch (NamingException | org.springframework.dao.DataAccessException e) {
            LOG.warn("A write failed: {}", e.getMessage());
            errors.reject(
                    "directory",
                    DirectoryDownFilter.isOutage(e)
                            ? "The directory is not answering. What you typed is still here; try again in a moment."
                            : "The directory refused the change: "
                                    + String.valueOf(e.getMessage()).replaceAll("(?s)^\\[LDAP: (.*?)].*", "$1"));
            return form;
        }
    }
}
