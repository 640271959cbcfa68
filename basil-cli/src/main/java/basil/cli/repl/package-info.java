/** The prompt: reading entries, running them, and the commands around them. */
package basil.cli.repl;
