/** The {@code basil} command's entry point. */
package basil.cli;
