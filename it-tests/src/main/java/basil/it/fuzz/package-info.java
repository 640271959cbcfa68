/** What the fuzzer calls. The script {@code it-tests/fuzz} starts it. */
package basil.it.fuzz;
