package dev.leaftags.directory.values;

import dev.leaftags.directory.name.Schema;
import dev.leaftags.directory.name.Syntax;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * Shows an attribute's value as text.
 */
public final class ValueText {

    private static final int GUID_LENGTH = 16;
    private static final int SID_HEADER = 8;

    private ValueText() {}

    /** Bytes are shown as a GUID or a SID where the name says so, else as UTF-8 if they are that, else as Base64. */
    public static String of(String id, Object value) {
        if (!(value instanceof byte[] bytes)) {
            return value.toString();
        }
        Syntax syntax = Schema.STANDARD.syntax(id);
        if (syntax == Syntax.GUID && bytes.length == GUID_LENGTH) {
            return guid(bytes);
        }
        if (syntax == Syntax.SID
                && bytes.length >= SID_HEADER
                && bytes.length == SID_HEADER + Integer.BYTES * bytes[1]) {
            return sid(bytes);
        }
        String text = new String(bytes, StandardCharsets.UTF_8);
        boolean readable = text.chars().noneMatch(c -> c == '\uFFFD' || (c < ' ' && !Character.isWhitespace(c)));
        return readable ? text : Base64.getEncoder().encodeToString(bytes);
    }

    /** Microsoft stores a GUID's first three groups with the low byte first. */
    private static String guid(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        long high = ByteBuffer.allocate(Long.BYTES)
                .putInt(in.getInt())
                .putShort(in.getShort())
                .putShort(in.getShort())
                .getLong(0);
        return new UUID(high, in.order(ByteOrder.BIG_ENDIAN).getLong()).toString();
    }

    /** A SID is a revision, a count, a 48-bit authority with the high byte first, and parts with the low byte first. */
    private static String sid(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        long authority = in.getLong() & 0xFFFF_FFFF_FFFFL;
        StringBuilder text =
                new StringBuilder("S-").append(Byte.toUnsignedInt(bytes[0])).append('-');
        text.append(authority >>> Integer.SIZE == 0 ? Long.toString(authority) : String.format("0x%012X", authority));
        in.order(ByteOrder.LITTLE_ENDIAN);
        while (in.hasRemaining()) {
            text.append('-').append(Integer.toUnsignedLong(in.getInt()));
        }
        return text.toString();
    }

    /** Splits a postal address by RFC 4517, where a dollar sign ends a line. */
    public static List<String> lines(String address) {
        return Stream.of(address.split("\\$", -1))
                .map(line -> line.strip().replace("\\24", "$").replaceAll("(?i)\\\\5c", "\\\\"))
                .toList();
    }

    /** The type comes from the bytes, and is never one that can carry a script. */
    public static String dataUri(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(bytes.length, 12), StandardCharsets.ISO_8859_1);
        String type = "application/octet-stream";
        if (start.startsWith("\u00FF\u00D8\u00FF")) {
            type = "image/jpeg";
        } else if (start.startsWith("\u0089PNG")) {
            type = "image/png";
        } else if (start.startsWith("GIF8")) {
            type = "image/gif";
        } else if (start.startsWith("RIFF") && start.endsWith("WEBP")) {
            type = "image/webp";
        }
        return "data:" + type + ";base64," + Base64.getEncoder().encodeToString(bytes);
    }
}
