package basil.it.bench.workload;

public final class Linked {
    private static final int ROUNDS = 4000;

    private static final class Link {
        final int score;

        @Nullable
        Link rest;

        Link(int score, @Nullable Link rest) {
            this.score = score;
            this.rest = rest;
        }
    }

    private Linked() {}

    private static Link insertSorted(@Nullable Link head, int score) {
        if (head == null || score <= head.score) {
            return new Link(score, head);
        }
        Link node = head;
        while (node.rest != null && node.rest.score < score) {
            node = node.rest;
        }
        node.rest = new Link(score, node.rest);
        return head;
    }

    private static void dropRepeats(@Nullable Link node) {
        while (node != null) {
            if (node.rest != null && node.rest.score == node.score) {
                node.rest = node.rest.rest;
            } else {
                node = node.rest;
            }
        }
    }

    private static @Nullable Link reversed(@Nullable Link node) {
        Link result = null;
        for (; node != null; node = node.rest) {
            result = new Link(node.score, result);
        }
        return result;
    }

    private static int weighted(@Nullable Link node, int rank) {
        return node == null ? 0 : rank * node.score + weighted(node.rest, rank + 1);
    }

    public static void main(String[] args) {
        Dice dice = new Dice(53);
        long total = 0;
        int tops = 0;
        for (int game = 1; game <= ROUNDS; game++) {
            Link scores = null;
            for (int i = 0; i < 300; i++) {
                scores = insertSorted(scores, dice.roll(1000));
            }
            dropRepeats(scores);
            scores = reversed(scores);
            tops += scores == null ? 0 : scores.score;
            total += weighted(scores, 1);
        }
        System.out.println(tops);
        System.out.println(total);
    }
}
