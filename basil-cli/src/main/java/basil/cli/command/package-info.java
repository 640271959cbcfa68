/** The subcommands of {@code basil}, and the parsing of its command line. */
package basil.cli.command;
