package basil.runtime.dialect.smallbasic.graphics;

import basil.runtime.dialect.smallbasic.value.Coercions;
import basil.runtime.dialect.smallbasic.value.Matrix;
import basil.runtime.dialect.smallbasic.value.Notation;
import basil.runtime.lib.graphics.Picture;
import basil.runtime.value.BasilError;
import basil.runtime.value.Values;
import java.awt.image.BufferedImage;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Images from arrays: a matrix of colours, or the lines of an XPM. */
final class Pixmaps {
    private Pixmaps() {}

    private static final int OPAQUE = 0xFF000000;
    private static final Pattern HEADER = Pattern.compile("\\s*(\\d{1,5})\\s+(\\d{1,5})\\s+(\\d{1,5})\\s+(\\d)\\b");
    private static final Pattern HEX_COLOR = Pattern.compile("#(\\p{XDigit}{6})");

    static BufferedImage of(Matrix matrix) {
        if (matrix.size() > 0 && matrix.get(0) instanceof String header) {
            return fromXpm(matrix, header);
        }
        BufferedImage image = Picture.blank(matrix.columns(), matrix.rows(), BufferedImage.TYPE_INT_ARGB);
        for (int i = 0; i < matrix.rows() * matrix.columns(); i++) {
            long color = Coercions.whole(matrix.get(i));
            // A positive colour carries its opacity in the top byte.
            image.setRGB(i % matrix.columns(), i / matrix.columns(), color <= 0 ? OPAQUE | (int) -color : (int) color);
        }
        return image;
    }

    private static BufferedImage fromXpm(Matrix lines, String header) {
        Matcher numbers = HEADER.matcher(header);
        if (!numbers.lookingAt()) {
            throw new BasilError("An XPM starts with its width, height, colours and characters per pixel, not "
                    + Values.quote(header));
        }
        BufferedImage image = Picture.blank(
                Long.parseLong(numbers.group(1)), Long.parseLong(numbers.group(2)), BufferedImage.TYPE_INT_ARGB);
        int count = Integer.parseInt(numbers.group(3));
        int width = Integer.parseInt(numbers.group(4));
        Map<String, Integer> colors = new HashMap<>();
        for (int i = 1; i <= count; i++) {
            String line = line(lines, i, width);
            Matcher hex = HEX_COLOR.matcher(line.substring(width));
            colors.put(line.substring(0, width), hex.find() ? OPAQUE | Integer.parseInt(hex.group(1), 16) : 0);
        }
        for (int y = 0; y < image.getHeight(); y++) {
            String line = line(lines, 1 + count + y, width * image.getWidth());
            for (int x = 0; x < image.getWidth(); x++) {
                image.setRGB(x, y, colors.getOrDefault(line.substring(x * width, (x + 1) * width), 0));
            }
        }
        return image;
    }

    private static String line(Matrix lines, int index, int shortest) {
        String line = index < lines.size() ? Notation.of(lines.get(index)) : "";
        if (line.length() < shortest) {
            throw new BasilError("Line " + (index + 1) + " of the XPM is missing or too short");
        }
        return line;
    }
}
