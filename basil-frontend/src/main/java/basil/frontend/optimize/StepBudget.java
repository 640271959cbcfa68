package basil.frontend.optimize;

/** A budget of steps, which keeps an analysis linear in the size of its input. */
public final class StepBudget {
    private long left;

    public StepBudget(long steps) {
        this.left = steps;
    }

    public void spend(int steps) {
        left -= steps;
    }

    public boolean isSpent() {
        return left < 0;
    }
}
