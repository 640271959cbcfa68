/**
 * The Java side of each workload in {@code it-tests/benchmarks}: the same algorithm, as a Java programmer would write
 * it. An Int is a {@code long} and a Float a {@code double}, but counters and indices are {@code int}.
 */
package basil.it.bench.workload;
