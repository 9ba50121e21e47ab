package dev.leaftags.directory.name;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What is known of an attribute from its name alone. */
public final class AttributeIds {
    /** Binary attributes that the JDK would decode as text, which destroys them. */
    public static final String BINARY = "objectGUID objectSid sIDHistory tokenGroups tokenGroupsGlobalAndUniversal"
            + " securityIdentifier schemaIDGUID mS-DS-ConsistencyGuid msExchMailboxGuid nTSecurityDescriptor"
            + " logonHours userPKCS12 userSMIMECertificate";

    /** Asks a server for no attributes at all. */
    public static final String NONE = "1.1";

    private static final Pattern VALID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._;-]*");
    private static final Pattern SECRET = Pattern.compile(
            ".*(?:password|passwordhistory|pwd|pwdhistory|secret|secretkey|privatekey|principalkey|pkcs12|nthash"
                    + "|credentials|rootpw|symmetrickey)|krb5key|krbmkey|krbextradata|msfve-keypackage|oathtokenpin");

    private AttributeIds() {}

    /** Returns whether a text is an attribute's name or OID, with any options. */
    public static boolean isValid(String id) {
        return VALID.matcher(id).matches();
    }

    /** Returns names as JNDI takes them, where null asks for all attributes. */
    public static String @Nullable [] toRequest(List<String> ids) {
        return ids.isEmpty() ? null : ids.toArray(String[]::new);
    }

    /** Returns the name without its options, in lower case. */
    public static String type(String id) {
        int options = id.indexOf(';');
        return (options < 0 ? id : id.substring(0, options)).toLowerCase(Locale.ROOT);
    }

    /** Returns a spelling in which case and the order of options do not count. */
    public static String normal(String id) {
        return Arrays.stream(id.toLowerCase(Locale.ROOT).split(";", -1))
                .skip(1)
                .sorted()
                .collect(Collectors.joining(";", type(id) + ";", ""));
    }

    /** Returns whether an attribute holds a password or a key. */
    public static boolean isSecret(String id) {
        return SECRET.matcher(type(id)).matches();
    }
}
