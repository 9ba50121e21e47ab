package dev.leaftags.sample.embedded;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Decodes a file as UTF-8 or UTF-16, with or without a byte-order mark. It never guesses a code page. */
final class LdifText {

    private LdifText() {}

    static String read(Path file) {
        try {
            return decode(Files.readAllBytes(file));
        } catch (IOException e) {
            throw new LdifException("Cannot read " + file.toAbsolutePath() + ": "
                    + (e instanceof NoSuchFileException ? "there is no such file" : e));
        }
    }

    static String decode(byte[] bytes) {
        Charset charset = charsetOf(bytes);
        CharBuffer text = CharBuffer.allocate(bytes.length);
        boolean broken =
                charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isError();
        String decoded = text.flip().toString();
        if (broken) {
            throw new LdifException(
                    (decoded + ".").lines().count(), "this is not " + charset + " text; save the file as UTF-8");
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
}
