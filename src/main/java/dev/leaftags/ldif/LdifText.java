package dev.leaftags.ldif;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Turns the bytes of a file into lines with their continuations joined. It never guesses a code page. */
final class LdifText {
    /** Files that were joined have a byte order mark in the middle, and old Windows tools end one with Ctrl-Z. */
    private static final Pattern MARKS = Pattern.compile("(?m)^\\uFEFF+|\\x1A\\s*\\z");

    private LdifText() {}

    /** A line, and the number of the file's line where it starts. */
    record Line(int number, String text) {
        IllegalArgumentException problem(String cause) {
            return new IllegalArgumentException("Line " + number + " of the LDIF file: " + cause);
        }
    }

    static List<Line> lines(byte[] file) {
        List<String> raw = withoutPadding(
                MARKS.matcher(decode(file)).replaceAll("").lines().toList());
        List<Line> lines = new ArrayList<>();
        int next = 0;
        while (next < raw.size()) {
            int first = next++;
            StringBuilder text = new StringBuilder(raw.get(first));
            while (next < raw.size() && !raw.get(first).isBlank() && isContinuation(raw.get(next))) {
                text.append(raw.get(next++).substring(1));
            }
            lines.add(new Line(first + 1, withoutEndSpace(text.toString()).stripLeading()));
        }
        return lines;
    }

    /** A line of spaces alone is an empty one. */
    private static boolean isContinuation(String line) {
        return line.startsWith(" ") && !line.isBlank();
    }

    private static String decode(byte[] bytes) {
        Charset charset = charsetOf(bytes);
        CharBuffer text = CharBuffer.allocate(bytes.length);
        boolean broken =
                charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isError();
        String decoded = text.flip().toString();
        if (broken) {
            throw new Line((int) (decoded + ".").lines().count(), "")
                    .problem("this is not " + charset + " text; save it as UTF-8");
        }
        return decoded;
    }

    /** LDIF starts with an ASCII character, so a zero among the first two bytes also tells UTF-16. */
    private static Charset charsetOf(byte[] bytes) {
        if (bytes.length < 2) {
            return StandardCharsets.UTF_8;
        }
        if (bytes[0] == 0 || bytes[0] == (byte) 0xFE) {
            return StandardCharsets.UTF_16BE;
        }
        return bytes[1] == 0 || bytes[0] == (byte) 0xFF ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
    }

    /** A space before a fold belongs to the value, unless an editor has padded every line alike. */
    private static List<String> withoutPadding(List<String> lines) {
        String last = lines.stream().filter(line -> !line.isBlank()).reduce("", (earlier, later) -> later);
        String padding = last.substring(endOfText(last));
        if (!lines.stream().allMatch(line -> line.isBlank() || line.endsWith(padding))) {
            return lines;
        }
        return lines.stream()
                .map(line -> line.isBlank() ? "" : line.substring(0, line.length() - padding.length()))
                .toList();
    }

    /** Spaces at the end of a value are an editor's, except one that a DN escapes. */
    private static String withoutEndSpace(String line) {
        int end = endOfText(line);
        return line.substring(0, line.startsWith("\\ ", end - 1) ? end + 1 : end);
    }

    private static int endOfText(String line) {
        int end = line.length();
        while (end > 0 && (line.charAt(end - 1) == ' ' || line.charAt(end - 1) == '\t')) {
            end--;
        }
        return end;
    }
}
