/** Console: lines and keys from standard input, and lines to standard error. */
package basil.runtime.lib.console;
