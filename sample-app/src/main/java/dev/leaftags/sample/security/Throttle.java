package dev.leaftags.sample.security;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.leaftags.sample.Audit;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseCookie;
import org.springframework.security.authentication.LockedException;
import org.springframework.stereotype.Component;
import org.springframework.web.util.WebUtils;

/**
 * Slows the guessing of passwords. Attempts take turns in a lane, which is one account as tried from one address, and each
 * failure lengthens the pause. No account is ever closed, and a browser that has signed in before has a lane of its own.
 */
@Component
class Throttle {
    private static final int FREE_FAILURES = 3;

    /** An address has a lane too, against one password on many accounts. Many people may share it, so its pause stays short. */
    private static final int FREE_FAILURES_OF_ADDRESS = 10;

    private static final Duration PAUSE_OF_ADDRESS = Duration.ofSeconds(1);

    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(8);
    private static final Duration LONGEST_WAIT = LONGEST_PAUSE.multipliedBy(2);
    private static final Duration BROWSER_KNOWN = Duration.ofDays(90);
    private static final String COOKIE = "browser";

    /** Those who wait hold one of the server's threads. */
    private final Semaphore waiting = new Semaphore(20);

    private final Cache<String, Lane> lanes = Caffeine.newBuilder()
            .maximumSize(100_000)
            .expireAfterWrite(Duration.ofMinutes(15))
            .build();
    private final Cache<String, String> accountByBrowser = Caffeine.newBuilder()
            .maximumSize(100_000)
            .expireAfterWrite(BROWSER_KNOWN)
            .build();

    private static final class Lane {
        private int failures;
        private long lastTurn = System.nanoTime() - LONGEST_PAUSE.toNanos();

        /** Returns how long to wait for the next turn. It counts as a failure until it proves none, or many could start at once. */
        synchronized Duration reserve(int free, Duration longestPause) {
            int excess = failures - free;
            long pause = excess < 0
                    ? 0
                    : Math.min(longestPause.toNanos(), TimeUnit.SECONDS.toNanos(1L << Math.min(excess, 10)));
            long wait = Math.max(0, lastTurn + pause - System.nanoTime());
            if (wait <= LONGEST_WAIT.toNanos()) {
                lastTurn = System.nanoTime() + wait;
                failures++;
            }
            return Duration.ofNanos(wait);
        }

        synchronized void forgive() {
            failures = Math.max(0, failures - 1);
        }
    }

    /** Waits for an attempt's turn, or throws if too many are before it. */
    void await(String account, HttpServletRequest request) {
        Duration wait = lane(laneOf(account, request)).reserve(FREE_FAILURES, LONGEST_PAUSE);
        if (knownBrowser(account, request) == null && wait.compareTo(LONGEST_WAIT) <= 0) {
            wait = Collections.max(
                    List.of(wait, lane(request.getRemoteAddr()).reserve(FREE_FAILURES_OF_ADDRESS, PAUSE_OF_ADDRESS)));
        }
        if (wait.isZero()) {
            return;
        }
        if (wait.compareTo(LONGEST_WAIT) > 0 || !waiting.tryAcquire()) {
            Audit.log(request.getRemoteAddr(), "was turned away from the sign-in, after too many attempts");
            throw new LockedException("Too many attempts");
        }
        try {
            Thread.sleep(wait.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new LockedException("The wait was interrupted", e);
        } finally {
            waiting.release();
        }
    }

    void succeed(String account, HttpServletRequest request, HttpServletResponse response) {
        lanes.invalidate(laneOf(account, request));
        if (knownBrowser(account, request) == null) {
            lane(request.getRemoteAddr()).forgive();
        }
        String browser = Objects.requireNonNullElseGet(
                knownBrowser(account, request), () -> UUID.randomUUID().toString());
        accountByBrowser.put(browser, account);
        response.addHeader(
                HttpHeaders.SET_COOKIE,
                ResponseCookie.from(COOKIE, browser)
                        .path(request.getContextPath() + "/login")
                        .httpOnly(true)
                        .secure(request.isSecure())
                        .sameSite("Strict")
                        .maxAge(BROWSER_KNOWN)
                        .build()
                        .toString());
    }

    private Lane lane(String name) {
        return lanes.get(name, unused -> new Lane());
    }

    private String laneOf(String account, HttpServletRequest request) {
        return Objects.toString(knownBrowser(account, request), request.getRemoteAddr()) + " " + account;
    }

    private @Nullable String knownBrowser(String account, HttpServletRequest request) {
        Cookie cookie = WebUtils.getCookie(request, COOKIE);
        return cookie != null && account.equals(accountByBrowser.getIfPresent(cookie.getValue()))
                ? cookie.getValue()
                : null;
    }
}
