package dev.leaftags.sample.embedded;

import com.unboundid.ldap.listener.InMemoryPasswordEncoder;
import com.unboundid.ldap.sdk.LDAPException;
import com.unboundid.ldap.sdk.Modification;
import com.unboundid.ldap.sdk.ReadOnlyEntry;
import com.unboundid.ldap.sdk.ResultCode;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.security.crypto.argon2.Argon2PasswordEncoder;

/** Checks the passwords that start with one scheme's name, in any letter case. A scheme that it does not know matches nothing. */
final class PasswordScheme extends InMemoryPasswordEncoder {
    private static final Pattern PREFIX = Pattern.compile("\\{[\\w.+/-]+}");
    private static final Pattern DIGEST = Pattern.compile("\\{S?(MD5|SHA)-?(256|384|512)?}");
    private static final Pattern CRYPT = Pattern.compile("\\$[156]\\$.+|[\\w./]{13}");

    private PasswordScheme(String prefix) {
        super(prefix, null);
    }

    /** Returns one for each spelling of a scheme among some stored passwords. */
    static List<PasswordScheme> of(Collection<String> stored) {
        return stored.stream()
                .map(PasswordScheme::prefixOf)
                .filter(prefix -> !prefix.isEmpty())
                .distinct()
                .map(PasswordScheme::new)
                .toList();
    }

    /** Returns the schemes among some stored passwords that cannot be checked. */
    static Set<String> unknown(Collection<String> stored) {
        Set<String> unknown = new TreeSet<>();
        for (String password : stored) {
            String prefix = prefixOf(password);
            String hash = password.substring(prefix.length());
            if (!prefix.isEmpty() && check(prefix, hash) == null) {
                unknown.add(prefix + hash.replaceFirst("(?s)^(\\$\\w{1,8}\\$)?.*", "$1"));
            }
        }
        return unknown;
    }

    private static String prefixOf(String stored) {
        Matcher prefix = PREFIX.matcher(stored);
        return prefix.lookingAt() ? prefix.group() : "";
    }

    private static @Nullable Predicate<String> check(String prefix, String hash) {
        String scheme = prefix.toUpperCase(Locale.ROOT);
        Matcher digest = DIGEST.matcher(scheme);
        if (digest.matches()) {
            return typed -> matchesDigest(
                    digest.group(2) == null ? digest.group(1) : "SHA-" + digest.group(2),
                    typed,
                    Base64.getMimeDecoder().decode(hash));
        } else if (scheme.matches("\\{(CRYPT|BCRYPT)}") && hash.matches("\\$2[aby]\\$.+")) {
            return typed -> org.springframework.security.crypto.bcrypt.BCrypt.checkpw(typed, hash);
        } else if (scheme.equals("{CRYPT}") && CRYPT.matcher(hash).matches()) {
            return typed -> isSame(org.apache.commons.codec.digest.Crypt.crypt(typed, hash), hash);
        } else if (scheme.equals("{ARGON2}")) {
            return typed ->
                    Argon2PasswordEncoder.defaultsForSpringSecurity_v5_8().matches(typed, hash);
        }
        return scheme.matches("\\{CLEAR(TEXT)?}") ? typed -> isSame(typed, hash) : null;
    }

    /** What follows the digest is its salt. */
    private static boolean matchesDigest(String algorithm, String typed, byte[] stored) {
        MessageDigest digest = org.apache.commons.codec.digest.DigestUtils.getDigest(algorithm);
        digest.update(typed.getBytes(StandardCharsets.UTF_8));
        int length = Math.min(digest.getDigestLength(), stored.length);
        return MessageDigest.isEqual(
                digest.digest(Arrays.copyOfRange(stored, length, stored.length)), Arrays.copyOf(stored, length));
    }

    private static boolean isSame(String one, String other) {
        return MessageDigest.isEqual(one.getBytes(StandardCharsets.UTF_8), other.getBytes(StandardCharsets.UTF_8));
    }

    @Override
    protected boolean passwordMatches(byte[] typed, byte[] stored, ReadOnlyEntry user) {
        Predicate<String> check = check(getPrefix(), new String(stored, StandardCharsets.UTF_8));
        try {
            return check != null && check.test(new String(typed, StandardCharsets.UTF_8));
        } catch (IllegalArgumentException malformed) {
            return false;
        }
    }

    @Override
    protected void ensurePreEncodedPasswordAppearsValid(byte[] stored, ReadOnlyEntry user, List<Modification> changes) {
        // A malformed one is kept, and matches nothing.
    }

    @Override
    protected byte[] encodePassword(byte[] clear, ReadOnlyEntry user, List<Modification> changes) throws LDAPException {
        throw new LDAPException(ResultCode.NOT_SUPPORTED, "Passwords are only checked");
    }

    @Override
    protected byte[] extractClearPassword(byte[] stored, ReadOnlyEntry user) throws LDAPException {
        throw new LDAPException(ResultCode.NOT_SUPPORTED, "Passwords are only checked");
    }

    @Override
    public void toString(StringBuilder out) {
        out.append(getPrefix());
    }
}
