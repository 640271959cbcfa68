package basil.runtime.lib.graphics;

import basil.runtime.host.AtomicFile;
import basil.runtime.host.FileFaults;
import basil.runtime.value.BasilError;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Pictures in files. */
public final class PngFiles {
    private PngFiles() {}

    public static void write(BufferedImage image, Path file) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            try (MemoryCacheImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
                ImageIO.write(image, "png", stream);
            }
            AtomicFile.write(file, bytes.toByteArray());
        } catch (IOException fault) {
            throw new BasilError("Cannot save the picture as " + file + ": " + FileFaults.reason(fault));
        }
    }

    public static BufferedImage read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            BufferedImage image = ImageIO.read(in);
            if (image == null) {
                throw new BasilError("Cannot read " + file + ": it is not a picture");
            }
            return image;
        } catch (IOException fault) {
            throw new BasilError("Cannot read the picture " + file + ": " + FileFaults.reason(fault));
        }
    }
}
