/** Terminal: colours, the cursor, the screen's size, and keys as they are pressed. Only this package uses JLine. */
package basil.runtime.lib.terminal;
