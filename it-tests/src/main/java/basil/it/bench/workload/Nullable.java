package basil.it.bench.workload;

/** Stands in for JSpecify's, which plain {@code javac} does not have. NullAway goes by the simple name. */
@interface Nullable {}
