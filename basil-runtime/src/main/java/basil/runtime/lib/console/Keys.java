package basil.runtime.lib.console;

import basil.runtime.host.StandardInput;
import java.util.List;

/**
 * Decodes the bytes that a terminal sends for a key. A character is its code point. Any other key is its
 * {@code INKEY%} code negated, because those codes are also the code points of Greek and Cyrillic letters.
 */
final class Keys {
    static final int NONE = 0;

    private static final int BACKSPACE = 8;
    private static final int ENTER = 13;
    private static final int ESCAPE = 27;
    private static final int RUBOUT = 127;
    private static final int UP = 1000;
    private static final int HOME = 1004;
    private static final int END = 1005;
    private static final int PAGE_UP = 1006;
    private static final int PAGE_DOWN = 1007;
    private static final int INSERT = 1008;
    private static final int DELETE = 1009;
    private static final int F1 = 1101;

    /** The final letters of the keys from {@link #UP} to {@link #END}. */
    private static final String MOVEMENT_LETTERS = "ABDCHF";

    /** The numbers before {@code ~} of the keys from F1 to F20, which have gaps. */
    private static final List<Integer> FUNCTION_NUMBERS =
            List.of(11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 23, 24, 25, 26, 28, 29, 31, 32, 33, 34);

    private static final int LONGEST_SEQUENCE = 16;

    private Keys() {}

    /** Waits for a key. Gives {@link #NONE} for a sequence that is no known key. */
    static int read(StandardInput input) {
        int first = input.readCodePoint();
        if (first == '\r' && input.arrived(0) == '\n') {
            input.drop(1);
        }
        return switch (first) {
            case -1 -> KeyInput.ENDED;
            case '\n' -> ENTER;
            case RUBOUT -> BACKSPACE;
            case ESCAPE -> afterEscape(input);
            default -> first;
        };
    }

    /** The key that types a character, or Enter for none. */
    static int of(String typed) {
        return typed.isEmpty() ? ENTER : typed.codePointAt(0);
    }

    static String nameOf(int key) {
        return switch (key) {
            case ENTER -> "Enter";
            case ESCAPE -> "Esc";
            case '\t' -> "Tab";
            case BACKSPACE -> "Backspace";
            case -UP -> "Up";
            case -UP - 1 -> "Down";
            case -UP - 2 -> "Left";
            case -UP - 3 -> "Right";
            default -> key >= ' ' ? "Char:" + Character.toString(key) : "";
        };
    }

    /** A terminal sends a sequence all at once, so an escape that no whole sequence follows is the key itself. */
    private static int afterEscape(StandardInput input) {
        int introducer = input.arrived(0);
        if (introducer != '[' && introducer != 'O') {
            return ESCAPE;
        }
        int length = 1;
        int number = 0;
        while (length < 4 && input.arrived(length) >= '0' && input.arrived(length) <= '9') {
            number = number * 10 + input.arrived(length++) - '0';
        }
        // What follows the first number tells which of Shift, Alt and Ctrl are down.
        while (length < LONGEST_SEQUENCE && input.arrived(length) >= '0' && input.arrived(length) < '@') {
            length++;
        }
        int last = input.arrived(length);
        if (last == '[' && input.arrived(length + 1) >= 'A' && input.arrived(length + 1) <= 'E') {
            int linuxConsoleKey = F1 + input.arrived(length + 1) - 'A';
            input.drop(length + 2);
            return -linuxConsoleKey;
        } else if (last < '@' || last > '~') {
            return ESCAPE;
        }
        input.drop(length + 1);
        return -(last == '~' ? numbered(number) : lettered(last));
    }

    private static int lettered(int letter) {
        int movement = MOVEMENT_LETTERS.indexOf(letter);
        if (movement >= 0) {
            return UP + movement;
        }
        return letter >= 'P' && letter <= 'S' ? F1 + letter - 'P' : NONE;
    }

    private static int numbered(int number) {
        return switch (number) {
            case 1, 7 -> HOME;
            case 2 -> INSERT;
            case 3 -> DELETE;
            case 4, 8 -> END;
            case 5 -> PAGE_UP;
            case 6 -> PAGE_DOWN;
            default -> FUNCTION_NUMBERS.contains(number) ? F1 + FUNCTION_NUMBERS.indexOf(number) : NONE;
        };
    }
}
