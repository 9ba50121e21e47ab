package dev.leaftags.autoconfigure;

import com.unboundid.ldap.sdk.Attribute;
import com.unboundid.ldap.sdk.DN;
import com.unboundid.ldap.sdk.Entry;
import com.unboundid.ldap.sdk.LDAPException;
import com.unboundid.ldif.LDIFAddChangeRecord;
import com.unboundid.ldif.LDIFChangeRecord;
import com.unboundid.ldif.LDIFException;
import com.unboundid.ldif.LDIFReader;
import com.unboundid.ldif.TrailingSpaceBehavior;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.springframework.util.StringUtils;

/** The entries of an LDIF file at and below a base, parents first. A parent that the file leaves out is added. */
final class LdifEntries {
    final DN base;
    final List<Entry> entries;

    /** Without a base, it is the DN that all entries have in common. */
    LdifEntries(Resource file, @Nullable String givenBase) throws IOException, LDAPException, LDIFException {
        SortedMap<DN, Entry> byDn = read(file);
        this.base = StringUtils.hasText(givenBase) ? new DN(givenBase) : common(byDn.keySet());
        byDn.keySet().removeIf(dn -> !dn.isDescendantOf(base, true));
        if (byDn.isEmpty()) {
            throw new IOException("it has no entry below \"" + base + "\"; correct spring.ldap.base");
        }
        for (DN dn : List.copyOf(byDn.keySet())) {
            for (DN parent = dn.getParent();
                    parent != null && parent.isDescendantOf(base, true);
                    parent = parent.getParent()) {
                byDn.computeIfAbsent(parent, missing -> new Entry(missing, new Attribute("objectClass", "top")));
            }
        }
        this.entries = List.copyOf(byDn.values());
    }

    private static DN common(Set<DN> all) throws IOException {
        for (DN above = all.stream().findFirst().orElse(null); above != null; above = above.getParent()) {
            DN candidate = above;
            if (all.stream().allMatch(dn -> dn.isDescendantOf(candidate, true))) {
                return candidate;
            }
        }
        throw new IOException(
                all.isEmpty() ? "it has no entry" : "its entries have no common base; choose one by spring.ldap.base");
    }

    /** Windows writes UTF-16 with a mark. Spaces at a line's end are an editor's, unless they are escaped or the line goes on. */
    private static String textOf(Resource file) throws IOException {
        byte[] bytes = file.getContentAsByteArray();
        boolean wide = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE;
        try {
            return (wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString()
                    .replaceFirst("^\uFEFF", "")
                    .replaceAll("(?m)^[ \\t]+$", "")
                    .replaceAll("(?m)(?<!\\\\)[ \\t]+$(?!\\r?\\n )", "");
        } catch (CharacterCodingException e) {
            throw new IOException("it is neither UTF-8 nor UTF-16; save it as UTF-8", e);
        }
    }

    private static SortedMap<DN, Entry> read(Resource file) throws IOException, LDAPException, LDIFException {
        SortedMap<DN, Entry> entries = new TreeMap<>();
        try (LDIFReader reader = new LDIFReader(new BufferedReader(new StringReader(textOf(file))))) {
            reader.setTrailingSpaceBehavior(TrailingSpaceBehavior.RETAIN);
            for (LDIFChangeRecord record = reader.readChangeRecord(true);
                    record != null;
                    record = reader.readChangeRecord(true)) {
                if (!(record instanceof LDIFAddChangeRecord added)
                        || entries.put(added.getParsedDN(), added.getEntryToAdd()) != null) {
                    throw new IOException(
                            "\"" + record.getDN() + "\" is changed or stands twice; give each entry once");
                }
            }
        }
        return entries;
    }
}
