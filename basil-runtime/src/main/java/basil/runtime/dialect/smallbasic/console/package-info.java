/** SmallBASIC console: printing, the cursor, colours, the keyboard and sound. */
package basil.runtime.dialect.smallbasic.console;
