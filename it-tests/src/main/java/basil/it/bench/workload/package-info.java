/**
 * The Java side of each workload in {@code it-tests/benchmarks}: the same algorithm, as a Java programmer would write
 * it. Each value has the type that suits the job, whichever the BASIC gives it.
 */
package basil.it.bench.workload;
