package basil.runtime.lib.graphics;

import basil.runtime.value.BasilError;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Prints on a picture as a terminal would, in cells of one size. Its colours are also those that shapes get. */
public final class TextLayer {
    private static final int PLAIN_FOREGROUND = 0xC0C0C0;
    private static final int TAB_CELLS = 8;
    private static final Pattern CONTROL = Pattern.compile("\033(?:\\[([0-9;?]*)([@-~])|([78]))");

    private final Picture picture;
    private int foreground = PLAIN_FOREGROUND;
    private int background;
    private int fontSize = 13;
    private int fontStyle = Font.PLAIN;
    private boolean isUnderlined;
    private boolean isReversed;
    private int x;
    private int y;
    private int savedX;
    private int savedY;

    TextLayer(Picture picture) {
        this.picture = picture;
    }

    public int foreground() {
        return foreground;
    }

    public int background() {
        return background;
    }

    public int fontSize() {
        return fontSize;
    }

    public void setFont(int size, boolean bold, boolean italic) {
        fontSize = Math.max(4, Math.min(400, size));
        fontStyle = (bold ? Font.BOLD : 0) | (italic ? Font.ITALIC : 0);
    }

    int cellWidth() {
        return (fontSize * 8 + 6) / 13;
    }

    int cellHeight() {
        return (fontSize * 16 + 6) / 13;
    }

    int x() {
        return x;
    }

    int y() {
        return y;
    }

    void moveTo(int newX, int newY) {
        x = newX;
        y = newY;
    }

    /** Gives the text without its escape sequences. */
    String print(String text) {
        StringBuilder plain = new StringBuilder();
        Matcher control = CONTROL.matcher(text);
        int at = 0;
        while (at < text.length()) {
            int code = text.codePointAt(at);
            if (code == '\033' && control.region(at, text.length()).lookingAt()) {
                int from = x;
                if (control.group(3) != null) {
                    obey(control.group(3).equals("7") ? 's' : 'u', new int[1]);
                } else {
                    obey(control.group(2).charAt(0), numbersIn(control.group(1)));
                }
                plain.append(" ".repeat("G".equals(control.group(2)) ? Math.max(0, x - from) / cellWidth() : 0));
                at = control.end();
            } else {
                put(code);
                plain.appendCodePoint(code);
                at += Character.charCount(code);
            }
        }
        return plain.toString();
    }

    private void put(int code) {
        switch (code) {
            case '\n' -> newLine();
            case '\r' -> x = 0;
            case '\b' -> x = Math.max(0, x - cellWidth());
            case '\t' -> x += TAB_CELLS * cellWidth() - x % (TAB_CELLS * cellWidth());
            case '\f' -> obey('J', new int[1]);
            default -> {
                if (code >= ' ') {
                    draw(Character.toString(code));
                }
            }
        }
    }

    private void newLine() {
        x = 0;
        y += cellHeight();
        int overhang = y + cellHeight() - picture.image().getHeight();
        if (overhang > 0) {
            picture.scroll(overhang, background);
            y -= overhang;
        }
    }

    private void draw(String character) {
        if (x + cellWidth() > picture.image().getWidth()) {
            newLine();
        }
        Graphics2D brush = erase(cellWidth(), isReversed ? foreground : background);
        brush.setColor(new Color(isReversed ? background : foreground));
        brush.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        int baseline = y + cellHeight() * 3 / 4;
        try {
            brush.setFont(new Font(Font.MONOSPACED, fontStyle, fontSize));
            brush.drawString(character, x, baseline);
        } catch (RuntimeException | InternalError | LinkageError noFonts) {
            throw new BasilError("Cannot print on the picture: Java finds no fonts; install fontconfig and a font");
        }
        if (isUnderlined) {
            brush.drawLine(x, baseline + 1, x + cellWidth() - 1, baseline + 1);
        }
        x += cellWidth();
    }

    private Graphics2D erase(int width, int rgb) {
        Graphics2D brush = picture.image().createGraphics();
        brush.setColor(new Color(rgb));
        brush.fillRect(x, y, width, cellHeight());
        return brush;
    }

    private void obey(char command, int[] numbers) {
        int count = Math.max(1, numbers[0]);
        switch (command) {
            case 'm' -> style(numbers);
            case 'H', 'f' ->
                moveTo(
                        (numbers.length > 1 ? Math.max(0, numbers[1] - 1) : 0) * cellWidth(),
                        (count - 1) * cellHeight());
            case 'G' -> x = numbers[0] * cellWidth();
            case 'A', 'B' -> y = Math.max(0, y + (command == 'A' ? -count : count) * cellHeight());
            case 'C', 'D' -> x = Math.max(0, x + (command == 'D' ? -count : count) * cellWidth());
            case 'K' -> erase(picture.image().getWidth(), background);
            case 'J' -> {
                picture.scroll(Integer.MAX_VALUE, background);
                moveTo(0, 0);
            }
            case 's' -> {
                savedX = x;
                savedY = y;
            }
            case 'u' -> moveTo(savedX, savedY);
            default -> {}
        }
    }

    private void style(int[] codes) {
        int next = 0;
        while (next < codes.length) {
            int code = codes[next++];
            if ((code == 38 || code == 48) && next + 3 < codes.length && codes[next] == 2) {
                setColor(code == 38, Palette.mix(codes[next + 1], codes[next + 2], codes[next + 3]));
                next += 4;
            } else if (code >= 30 && code % 10 < 8) {
                setColor(code / 10 == 3 || code / 10 == 9, code % 10 + (code >= 90 ? 8 : 0));
            } else {
                attribute(code);
            }
        }
    }

    private void attribute(int code) {
        switch (code) {
            case 0 -> style(new int[] {22, 23, 24, 27, 39, 49});
            case 1, 3 -> fontStyle |= code == 1 ? Font.BOLD : Font.ITALIC;
            case 21, 22, 23 -> fontStyle &= code == 23 ? Font.BOLD : Font.ITALIC;
            case 4, 24 -> isUnderlined = code == 4;
            case 7, 27 -> isReversed = code == 7;
            case 39 -> foreground = PLAIN_FOREGROUND;
            case 49 -> background = 0;
            default -> {}
        }
    }

    private void setColor(boolean isForeground, long color) {
        if (isForeground) {
            foreground = Palette.rgbOf(color);
        } else {
            background = Palette.rgbOf(color);
        }
    }

    private static int[] numbersIn(String parameters) {
        return Arrays.stream(parameters.split(";", -1))
                .mapToInt(part -> part.matches("\\d{1,5}") ? Integer.parseInt(part) : 0)
                .toArray();
    }
}
