package basil.runtime.value;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RopeTest {
    private static final String LONG = "é".repeat(200);

    @Test
    void twoAppendsToAKeptRopeLeaveItAndEachOtherAlone() {
        Object stem = Rope.keep(Rope.append(LONG, "-"));
        Object first = Rope.append(stem, "a");
        Object second = Rope.append(stem, "b");
        assertThat(Rope.value(stem)).isEqualTo(LONG + "-");
        assertThat(Rope.value(first)).isEqualTo(LONG + "-a");
        assertThat(Rope.value(second)).isEqualTo(LONG + "-b");
    }

    @Test
    void anAppendWhileALaterPartIsEvaluatedDoesNotGetIn() {
        Object stored = Rope.keep(Rope.append(LONG, "-"));
        Object begun = Rope.append(stored, "");
        Object meanwhile = Rope.append(stored, "a");
        assertThat(Rope.value(Rope.append(begun, "b"))).isEqualTo(LONG + "-b");
        assertThat(Rope.value(meanwhile)).isEqualTo(LONG + "-a");
    }

    @Test
    void aRopeThatIsNotKeptGrowsInPlace() {
        Object rope = Rope.append(LONG, "-");
        assertThat(Rope.value(rope)).isEqualTo(LONG + "-");

        assertThat(Rope.append(rope, "a")).isSameAs(rope);
        assertThat(Rope.value(rope)).isEqualTo(LONG + "-a");
    }

    @Test
    void aWalkKeepsTheRopesOfItsList() {
        BasilList list = new BasilList().with("");
        list.hold(1, Rope.append(LONG, "-"));
        BasilList view = list.beginWalk();

        list.hold(1, Rope.append(list.held(1), "a"));

        assertThat(view.at(0)).isEqualTo(LONG + "-");
        assertThat(list.get(1)).isEqualTo(LONG + "-a");
    }

    @Test
    void partsOfEveryLengthComeOutInOrder() {
        Object rope = LONG;
        StringBuilder expected = new StringBuilder(LONG);
        for (int length = 0; length < 1000; length += 37) {
            String part = Character.toString('a' + length % 26).repeat(length);
            rope = Rope.append(Rope.append(rope, part), "|");
            expected.append(part).append('|');
            if (length % 5 == 0) {
                assertThat(Rope.value(rope)).isEqualTo(expected.toString());
            }
        }

        assertThat(Rope.value(rope)).isEqualTo(expected.toString());
    }

    @Test
    void shortTextStaysAString() {
        assertThat(Rope.append("a", "b")).isEqualTo("ab");
    }

    @Test
    void aCharacterThatArrivesInHalvesCountsOnce() {
        Rope rope = (Rope) Rope.append(Rope.append(LONG + "🌿", "\ud83c"), "\udf3f!");
        assertThat(rope.codePoints()).isEqualTo(203);
    }

    @Test
    void addingIsArithmeticUnlessThePlaceHoldsText() {
        assertThat(Arithmetic.addToHeld(1L, 2.5)).isEqualTo(3.5);
        assertThat(Rope.value(Arithmetic.addToHeld(Rope.append(LONG, "-"), 2.5)))
                .isEqualTo(LONG + "-2.5");
    }
}
