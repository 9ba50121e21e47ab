package dev.leaftags.directory.read.session;

import org.jspecify.annotations.Nullable;

/**
 * What a search or a list brought.
 *
 * @param missingName the name that was read, if there is no such name
 * @param refusal why the server gave no answer to something that a user may have typed, which is no reason for an
 *     exception
 * @param retryMayBringMore whether a time limit may have ended the read, so that no cache must keep it
 */
public record Answer<T>(
        T value, @Nullable String missingName, @Nullable String refusal, boolean retryMayBringMore) {
    public static <T> Answer<T> of(T value) {
        return new Answer<>(value, null, null, false);
    }

    public static <T> Answer<T> missing(T nothing, Object name) {
        return new Answer<>(nothing, name.toString(), null, false);
    }

    public static <T> Answer<T> refused(T nothing, String reason) {
        return new Answer<>(nothing, null, reason, false);
    }

    public <U> Answer<U> with(U other) {
        return new Answer<>(other, missingName, refusal, retryMayBringMore);
    }
}
