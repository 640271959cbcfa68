package basil.it.random;

/** All that can be seen of a run from outside. */
public record Outcome(String output, String error, int status) {}
