package dev.leaftags.sample.web;

import dev.leaftags.sample.ldap.Refusal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import net.coobird.thumbnailator.Thumbnails;
import net.coobird.thumbnailator.geometry.Positions;
import org.springframework.cache.annotation.Cacheable;
import org.springframework.stereotype.Component;

/** Makes square JPEGs of pictures. */
@Component
class Photos {
    static final int MOST_MEGABYTES = 5;
    static final String TOO_LARGE = "Choose a picture of at most " + MOST_MEGABYTES + " MB.";

    /** Small enough for the 100 KB that Active Directory allows. */
    static final int STORED = 256;

    private static final long MOST_PIXELS = 30_000_000;

    /** Returns a stored photo at a size, from the cache; empty if it is no picture. */
    @Cacheable(cacheNames = "photos", key = "#hash + #size", sync = true)
    public byte[] shown(String hash, byte[] photo, int size) {
        try {
            return square(photo, size, false);
        } catch (Refusal unreadable) {
            return new byte[0];
        }
    }

    static byte[] toStore(byte[] upload) {
        return square(upload, STORED, true);
    }

    /** A portrait is cut at the bottom, since the head is at the top. */
    private static byte[] square(byte[] picture, int size, boolean onlyWhole) {
        try {
            check(picture, onlyWhole);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            Thumbnails.of(new ByteArrayInputStream(picture))
                    .size(size, size)
                    .crop(Positions.TOP_CENTER)
                    .addFilter(new net.coobird.thumbnailator.filters.Canvas(
                            size, size, Positions.CENTER, java.awt.Color.WHITE))
                    .outputFormat("jpeg")
                    .outputQuality(0.85)
                    .toOutputStream(out);
            return out.toByteArray();
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new Refusal("That file cannot be read as a JPEG or PNG picture.", false);
        }
    }

    /** A small file can unpack to more than the heap holds. */
    private static void check(byte[] picture, boolean onlyWhole) throws IOException {
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(picture))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                throw new IOException("No reader");
            }
            ImageReader reader = readers.next();
            reader.setInput(in);
            try {
                if ((long) reader.getWidth(0) * reader.getHeight(0) > MOST_PIXELS) {
                    throw new Refusal("That picture has more than 30 megapixels.", false);
                }
                if (onlyWhole && reader.getFormatName().equalsIgnoreCase("jpeg")) {
                    requireWholeRgb(reader);
                }
            } finally {
                reader.dispose();
            }
        }
    }

    /** The decoder fills the rest of a cut-off JPEG with grey, and only warns. */
    private static void requireWholeRgb(ImageReader reader) throws IOException {
        List<String> warnings = new ArrayList<>();
        reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
        ImageReadParam coarse = reader.getDefaultReadParam();
        coarse.setSourceSubsampling(8, 8, 0, 0);
        if (reader.readRaster(0, coarse).getNumBands() > 3) {
            throw new Refusal("That JPEG has the colours of print (CMYK). Save it as RGB, and choose it again.", false);
        }
        if (warnings.stream().anyMatch(warning -> warning.matches("(?i).*(truncated|premature end).*"))) {
            throw new Refusal("That JPEG is cut off, so a part of the picture is missing. Choose a whole copy.", false);
        }
    }
}
