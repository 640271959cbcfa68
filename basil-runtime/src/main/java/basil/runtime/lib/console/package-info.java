/** Console: lines and keys from standard input. */
package basil.runtime.lib.console;
