/** Finds files of tests, runs each test in a run of its own, and reports the results. */
package basil.cli.testing;
