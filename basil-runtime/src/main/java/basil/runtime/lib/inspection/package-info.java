/** Objects and types: what a program can find out about a value. */
package basil.runtime.lib.inspection;
