package basil.it.bench;

/** Ends the benchmark with a message for whoever started it. */
final class BenchmarkFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    BenchmarkFailure(String message) {
        super(message);
    }
}
