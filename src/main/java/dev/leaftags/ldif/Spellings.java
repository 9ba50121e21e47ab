package dev.leaftags.ldif;

import com.unboundid.ldap.sdk.DN;
import com.unboundid.ldap.sdk.LDAPException;
import com.unboundid.ldap.sdk.RDN;
import com.unboundid.ldap.sdk.schema.AttributeTypeDefinition;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Gives attributes and DNs one spelling, since a server without a schema compares them as text. */
final class Spellings {
    private static final Map<String, String> SHORT = Map.ofEntries(
            Map.entry("commonname", "cn"),
            Map.entry("surname", "sn"),
            Map.entry("gn", "givenName"),
            Map.entry("userid", "uid"),
            Map.entry("rfc822mailbox", "mail"),
            Map.entry("localityname", "l"),
            Map.entry("organizationname", "o"),
            Map.entry("organizationalunitname", "ou"),
            Map.entry("domaincomponent", "dc"),
            Map.entry("countryname", "c"),
            Map.entry("stateorprovincename", "st"),
            Map.entry("mobiletelephonenumber", "mobile"),
            Map.entry("hometelephonenumber", "homePhone"));

    private static final Pattern RANGE = Pattern.compile("(?i);range=[^;]*");

    private Spellings() {}

    /** Returns an attribute's usual name, with its options, for a long name or an OID. The ranges of one attribute get one name. */
    static String attribute(String written) {
        String type = com.unboundid.ldap.sdk.Attribute.getBaseName(written);
        return SHORT.getOrDefault(type.toLowerCase(Locale.ROOT), Character.isDigit(type.charAt(0)) ? named(type) : type)
                + RANGE.matcher(written.substring(type.length())).replaceFirst("");
    }

    private static String named(String oid) {
        try {
            AttributeTypeDefinition known = com.unboundid.ldap.sdk.schema.Schema.getDefaultStandardSchema()
                    .getAttributeType(oid);
            return known == null ? oid : known.getNameOrOID();
        } catch (LDAPException e) {
            throw new IllegalStateException(e);
        }
    }

    static DN dn(String written) throws LDAPException {
        return new DN(Stream.of(new DN(written).getRDNs())
                .map(rdn -> new RDN(
                        Stream.of(rdn.getAttributeNames())
                                .map(Spellings::attribute)
                                .toArray(String[]::new),
                        rdn.getAttributeValues()))
                .toList());
    }

    /** Reads a DN whose writer escaped nothing, as mail programs do: only a comma before {@code name=} ends a part. */
    static Optional<DN> unescaped(String written) {
        List<RDN> parts = new ArrayList<>();
        for (String part : written.split(",\\s*(?=[A-Za-z][\\w-]*=)", -1)) {
            String[] sides = part.split("=", 2);
            if (sides.length < 2 || !sides[0].matches("[A-Za-z][\\w-]*")) {
                return Optional.empty();
            }
            parts.add(new RDN(attribute(sides[0]), sides[1].strip()));
        }
        return Optional.of(new DN(parts));
    }

    /** Returns a reference to an entry, or as it is if it is none. */
    static String reference(String written) {
        String name = written.replaceFirst("#'[01]*'B$", "");
        try {
            return dn(name).toMinimallyEncodedString() + written.substring(name.length());
        } catch (LDAPException broken) {
            return unescaped(name).map(DN::toMinimallyEncodedString).orElse(written);
        }
    }
}
