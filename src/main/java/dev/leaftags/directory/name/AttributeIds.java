package dev.leaftags.directory.name;

import dev.leaftags.support.BoundedCache;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What is known of an attribute from its name alone. */
public final class AttributeIds {

    /** Asks a server for no attributes at all. */
    public static final String NONE = "1.1";

    private static final Pattern VALID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._;-]*");
    private static final Pattern SECRET = Pattern.compile(
            ".*(?:password|passwordhistory|pwd|pwdhistory|secret|secretkey|privatekey|principalkey|pkcs12|nthash"
                    + "|credentials|rootpw|symmetrickey)|krb5key|krbmkey|krbextradata|oathtokenpin"
                    // Active Directory's confidential attributes and key material, where the name does not tell.
                    + "|msfve-keypackage|mstpm-ownerinformation(?:temp)?|mspkidpapimasterkeys|mspki-credentialroamingtokens"
                    + "|mskds-rootkeydata|msdns-signingkeys|msds-issuercertificates|msds-transformationrulescompiled|peklist"
                    + "|(?:trust|initial)auth(?:incoming|outgoing)|(?:current|prior)value|mslaps-encrypted.*");

    /** The standard attributes that may refer to entries, and that some server sends only when they are named. */
    private static final Set<String> OPERATIONAL = Set.of(
            "memberof",
            "dgmemberof",
            "creatorsname",
            "modifiersname",
            "entrydn",
            "entryuuid",
            "nsuniqueid",
            "subschemasubentry");

    private static final Function<String, String> NORMAL = BoundedCache.of(id -> Arrays.stream(
                    id.toLowerCase(Locale.ROOT).split(";", -1))
            .skip(1)
            .filter(option -> !option.equals("binary"))
            .sorted()
            .collect(Collectors.joining(";", Schema.STANDARD.usualName(id).toLowerCase(Locale.ROOT) + ";", "")));

    private AttributeIds() {}

    /** Returns whether a text is an attribute's name or OID, with any options. */
    public static boolean isValid(String id) {
        return VALID.matcher(id).matches();
    }

    /** Returns whether a text is that, or a wildcard for the user or the operational attributes. */
    public static boolean isRequestable(String id) {
        return id.equals("*") || id.equals("+") || isValid(id);
    }

    /** Returns names as JNDI takes them, where null asks for all attributes. */
    public static String @Nullable [] toRequest(List<String> ids) {
        return ids.isEmpty() ? null : ids.toArray(String[]::new);
    }

    /** Returns the same, with the usual name beside any other, since not every server knows those. */
    public static String @Nullable [] toLdapRequest(List<String> ids) {
        List<String> names = new ArrayList<>();
        for (String id : ids) {
            names.add(id);
            String usual = Schema.STANDARD.usualName(id);
            if (!usual.equalsIgnoreCase(type(id))) {
                names.add(usual + id.substring(type(id).length()));
            }
        }
        return toRequest(names);
    }

    /** Returns the name without its options, in lower case. */
    public static String type(String id) {
        int options = id.indexOf(';');
        return (options < 0 ? id : id.substring(0, options)).toLowerCase(Locale.ROOT);
    }

    /** Returns a spelling that is the same for all standard names of an attribute, in any case and order of options. */
    public static String normal(String id) {
        return NORMAL.apply(id);
    }

    public static boolean isSame(String id, String other) {
        return id.equalsIgnoreCase(other) || normal(id).equals(normal(other));
    }

    /** Returns whether a list of attributes to read brings the given one. An empty list and a wildcard bring any. */
    public static boolean isBroughtBy(List<String> named, String id) {
        return named.isEmpty()
                || named.stream().anyMatch(one -> one.equals("*") || one.equals("+") || isSame(type(one), type(id)));
    }

    /** Returns false if every server sends an attribute along with "all attributes". */
    public static boolean mayBeOperational(String id) {
        return OPERATIONAL.contains(type(id)) || Schema.STANDARD.find(id) == null;
    }

    /** Returns whether an attribute holds a password or a key. */
    public static boolean isSecret(String id) {
        return SECRET.matcher(type(Schema.STANDARD.usualName(id))).matches();
    }
}
