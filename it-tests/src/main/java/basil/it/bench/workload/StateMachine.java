package basil.it.bench.workload;

/** Everything but the seed counts something, so it is an {@code int}: a remainder of doubles would slow Java down. */
public final class StateMachine {
    private enum State {
        IDLE,
        PAYING,
        REFUNDING,
        CLOSING
    }

    private long seed = 7;
    private int visits;
    private int credit;
    private int sold;
    private int coins;
    private int crates;

    private StateMachine() {}

    private int roll() {
        seed = seed * 16807 % 2147483647;
        return (int) (seed % 6);
    }

    private State idle() {
        if (visits >= 14_000_000) {
            return State.CLOSING;
        }
        visits++;
        credit = 0;
        return roll() == 0 ? State.IDLE : State.PAYING;
    }

    private State pay() {
        credit += roll() + 1;
        if (credit < 8) {
            return State.PAYING;
        }
        if (roll() % 3 != 0) {
            sold++;
            if (sold % 50 == 0) {
                crates += roll();
            }
            credit -= 8;
        }
        return State.REFUNDING;
    }

    private State refund() {
        coins += credit / 5 + credit % 5;
        return State.IDLE;
    }

    public static void main(String[] args) {
        StateMachine machine = new StateMachine();
        State state = State.IDLE;
        while (state != State.CLOSING) {
            state = switch (state) {
                case IDLE -> machine.idle();
                case PAYING -> machine.pay();
                case REFUNDING -> machine.refund();
                case CLOSING -> State.CLOSING;
            };
        }
        System.out.println(machine.sold);
        System.out.println(machine.coins);
        System.out.println(machine.crates);
    }
}
