package dev.leaftags.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.FormElement;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PhotoTest {
    @AutoClose
    private static final RemoteDirectory DIRECTORY = new RemoteDirectory();

    @AutoClose
    private static final RunningApp APP = RunningApp.onServer(DIRECTORY.url);

    private static Document upload(byte[] file) throws IOException {
        FormElement form =
                APP.visitor().signIn("user", "demo").get("/people/user/edit").expectForm("#upload");
        form.expectFirst("[name=photo]").remove();
        return form.submit()
                .data("photo", "me.png", new ByteArrayInputStream(file))
                .execute()
                .parse();
    }

    private static String refusalOf(byte[] file) throws IOException {
        return upload(file).select("[role=alert]").text();
    }

    private static byte[] file(BufferedImage picture, String format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ImageIO.write(picture, format, out);
        return out.toByteArray();
    }

    private static BufferedImage stored() throws Exception {
        return ImageIO.read(
                new ByteArrayInputStream(DIRECTORY.person("uid=user").getAttributeValueBytes("jpegPhoto")));
    }

    @Test
    void aPictureBecomesASquareOnWhite() throws Exception {
        assertThat(upload(file(new BufferedImage(900, 600, BufferedImage.TYPE_INT_ARGB), "png"))
                        .select("img.avatar"))
                .hasSize(1);
        assertThat(List.of(stored().getWidth(), stored().getHeight(), stored().getRGB(9, 9)))
                .containsExactly(256, 256, -1);
    }

    @Test
    void aPortraitKeepsItsHead() throws Exception {
        BufferedImage portrait = new BufferedImage(300, 900, BufferedImage.TYPE_INT_RGB);
        portrait.getGraphics().fillRect(0, 0, 300, 100);
        upload(file(portrait, "jpeg"));
        assertThat(List.of(stored().getRGB(128, 20) & 0x80, stored().getRGB(128, 200) & 0x80))
                .containsExactly(0x80, 0);
    }

    @ParameterizedTest
    @ValueSource(ints = {(5 << 20) + 1, 6 << 20, 40 << 20})
    void aFileThatIsTooLargeLeadsBackToTheForm(int size) throws IOException {
        assertThat(refusalOf(new byte[size])).contains("at most 5 MB");
    }

    @Test
    void aFileThatIsNoWholeRgbPictureIsExplained() throws IOException {
        assertThat(refusalOf("<svg/>".getBytes(StandardCharsets.UTF_8))).contains("cannot be read");
        byte[] whole = file(new BufferedImage(900, 900, BufferedImage.TYPE_INT_RGB), "jpeg");
        assertThat(refusalOf(Arrays.copyOf(whole, whole.length / 2))).contains("cut off");

        ByteArrayOutputStream cmyk = new ByteArrayOutputStream();
        try (ImageOutputStream out = ImageIO.createImageOutputStream(cmyk)) {
            ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
            writer.setOutput(out);
            writer.write(
                    new IIOImage(Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, 64, 64, 4, null), null, null));
        }
        assertThat(refusalOf(cmyk.toByteArray())).contains("CMYK");
    }
}
