package basil.it.bench.workload;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

public final class FieldText {
    private static final int ROUNDS = 900;
    private static final List<String> SPEAKERS = List.of("Ada", "Bo", "Cyrus", "Dara", "Emeka");
    private static final List<String> REMARKS = List.of(
            "agreed", "water the seedlings first", "not before Friday", "who has the key?", "the frost is over");

    private static final class Transcript {
        final StringBuilder text = new StringBuilder();
        int lines;

        void note(String who, String what) {
            text.append(who).append(": ").append(what).append('\n');
            lines++;
        }
    }

    private FieldText() {}

    private static int fingerprint(String text) {
        return text.length() + text.charAt(text.length() / 2);
    }

    public static void main(String[] args) {
        Dice dice = new Dice(29);
        int lines = 0;
        long checksum = 0;
        for (int meeting = 1; meeting <= ROUNDS; meeting++) {
            Transcript whole = new Transcript();
            StringBuilder[] rooms = new StringBuilder[4];
            Arrays.setAll(rooms, unused -> new StringBuilder());
            Map<String, StringBuilder> said = new HashMap<>();

            for (int turn = 1; turn <= 1000; turn++) {
                String speaker = SPEAKERS.get(dice.roll(5));
                String remark = REMARKS.get(dice.roll(5));
                int room = dice.roll(4);
                whole.note(speaker, remark);
                rooms[room].append(speaker).append(", ");
                said.computeIfAbsent(speaker, unused -> new StringBuilder())
                        .append(remark)
                        .append(". ");
            }

            lines += whole.lines;
            checksum += fingerprint(whole.text.toString());
            for (StringBuilder text : rooms) {
                checksum += fingerprint(text.toString());
            }
            for (StringBuilder text : said.values()) {
                checksum += fingerprint(text.toString());
            }
        }
        System.out.println(lines);
        System.out.println(checksum);
    }
}
