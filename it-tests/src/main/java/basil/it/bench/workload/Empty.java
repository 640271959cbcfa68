package basil.it.bench.workload;

/** What every start-up time is divided by. */
public final class Empty {
    private Empty() {}

    public static void main(String[] args) {}
}
