package dev.leaftags.sample.web;

import dev.leaftags.sample.ldap.Refusal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Iterator;
import javax.imageio.ImageIO;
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
    /** Small enough for the 100 KB that Active Directory allows. */
    static final int STORED = 256;

    private static final long MOST_PIXELS = 30_000_000;

    /** Returns a stored photo at a size, from the cache; empty if it is no picture. */
    @Cacheable(cacheNames = "photos", key = "#hash + #size", sync = true)
    public byte[] shown(String hash, byte[] photo, int size) {
        try {
            return square(photo, size);
        } catch (Refusal unreadable) {
            return new byte[0];
        }
    }

    static byte[] square(byte[] picture, int size) {
        try {
            checkPixels(picture);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            Thumbnails.of(new ByteArrayInputStream(picture))
                    .size(size, size)
                    .crop(Positions.CENTER)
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
    private static void checkPixels(byte[] picture) throws IOException {
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(picture))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                throw new IOException("No reader");
            }
            ImageReader reader = readers.next();
            reader.setInput(in);
            long pixels = (long) reader.getWidth(0) * reader.getHeight(0);
            reader.dispose();
            if (pixels > MOST_PIXELS) {
                throw new Refusal("That picture has more than 30 megapixels.", false);
            }
        }
    }
}
