package basil.frontend.optimize;

/** A budget of steps, which keeps an analysis linear in the size of its input. */
final class Effort {
    private long left;

    Effort(long steps) {
        this.left = steps;
    }

    void spend(int steps) {
        left -= steps;
    }

    boolean isSpent() {
        return left < 0;
    }
}
