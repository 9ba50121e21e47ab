package dev.leaftags.sample;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;

/** The log of who changed what, and of who signed in. */
public final class Audit {
    private static final Logger LOG = LoggerFactory.getLogger(Audit.class);

    private Audit() {}

    /** Logs what the current user did. */
    public static void log(String deed) {
        Authentication user = SecurityContextHolder.getContext().getAuthentication();
        log(user == null ? "Nobody" : String.valueOf(user.getPrincipal()), deed);
    }

    /** What a user typed must not pose as a line of its own. */
    public static void log(String who, String deed) {
        LOG.info("{}", (who + " " + deed).replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " "));
    }
}
