package dev.leaftags.sample.ldap;

import dev.leaftags.directory.Entry;
import java.io.Serializable;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/**
 * What must stay the same of an account for a session to go on.
 *
 * @param id which entry it is, whoever has its DN, and whether its password's end has passed
 * @param password a digest of whatever shows that the password was changed; null if nothing does
 * @param modified when the entry was last changed
 */
public record Standing(String id, @Nullable String password, String modified) implements Serializable {
    private static final List<String> OF_PASSWORD =
            List.of("userPassword", "pwdLastSet", "pwdChangedTime", "pwdUpdateTime");

    /** These are Active Directory's flags for an account that is disabled, locked out, or past its password's end. */
    private static final Map<String, Integer> CLOSING_FLAGS =
            Map.of("userAccountControl", 0x2, "msDS-User-Account-Control-Computed", 0x80_0010);

    /** An account is closed from these times on, whether or not the server enforces them. */
    private static final List<String> ENDS = List.of("accountExpires", "shadowExpire", "pwdEndTime");

    /** 389-ds keeps this time when expiry is switched off. So its passing ends a session, and the next bind decides. */
    private static final String PASSWORD_END = "passwordExpirationTime";

    /** OpenLDAP's password policy notes each wrong password here. */
    private static final String FAILURES = "pwdFailureTime";

    static final List<String> ATTRIBUTES = Stream.of(
                    EntryId.ATTRIBUTES,
                    OF_PASSWORD,
                    CLOSING_FLAGS.keySet(),
                    ENDS,
                    List.of(
                            "nsAccountLock",
                            "pwdAccountLockedTime",
                            PASSWORD_END,
                            FAILURES,
                            "createTimestamp",
                            "modifyTimestamp",
                            "entryCSN"))
            .flatMap(Collection::stream)
            .toList();

    public static Standing of(Entry account) {
        List<String> ofPassword =
                OF_PASSWORD.stream().flatMap(name -> account.all(name).stream()).toList();
        return new Standing(
                EntryId.of(account) + " " + account.get("createTimestamp") + " " + isPast(account, PASSWORD_END),
                ofPassword.isEmpty() ? null : DigestUtils.sha256Hex(ofPassword.toString()),
                account.get("modifyTimestamp") + " " + account.get("entryCSN"));
    }

    public static boolean isClosed(Entry account) {
        return "true".equalsIgnoreCase(account.get("nsAccountLock"))
                || account.containsKey("pwdAccountLockedTime")
                || ENDS.stream().anyMatch(end -> isPast(account, end))
                || CLOSING_FLAGS.entrySet().stream()
                        .anyMatch(flags -> account.all(flags.getKey()).stream()
                                .anyMatch(value -> value.matches("-?[0-9]{1,18}")
                                        && (Long.parseLong(value) & flags.getValue()) != 0));
    }

    private static boolean isPast(Entry account, String attribute) {
        Instant end = account.instant(attribute);
        // Some tools write a shadowExpire of 0 for "never", and others for "expired", so that decides nothing.
        return end != null && !end.equals(Instant.EPOCH) && end.isBefore(Instant.now());
    }

    /** Returns whether the entry's latest change was the note of a wrong password. */
    static boolean lastChangedByFailure(Entry account) {
        String changed = account.get("modifyTimestamp");
        return changed != null
                && account.all(FAILURES).stream()
                        .anyMatch(failure -> toSecond(failure).compareTo(toSecond(changed)) >= 0);
    }

    private static String toSecond(String generalizedTime) {
        return generalizedTime.replaceFirst("[.Z].*", "");
    }

    /** Where nothing shows a new password, any change that is not known to be harmless may have been one. */
    boolean holdsFor(Entry account, Map<String, String> harmlessChanges) {
        Standing now = of(account);
        boolean unchanged = Stream.iterate(modified, Objects::nonNull, stamp -> harmlessChanges.get(id + stamp))
                .limit(harmlessChanges.size() + 1L)
                .anyMatch(now.modified::equals);
        return !isClosed(account)
                && id.equals(now.id)
                && Objects.equals(password, now.password)
                && (password != null || unchanged);
    }
}
