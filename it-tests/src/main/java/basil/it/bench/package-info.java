/**
 * The benchmark that {@code it-tests/bench} starts. It times whole processes and uses none of Basil's classes, so it
 * sees Basil only through the {@code basil} command.
 */
package basil.it.bench;
