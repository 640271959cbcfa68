/** SmallBASIC graphics: its drawing statements and objects, on the picture that it shares with Basil. */
package basil.runtime.dialect.smallbasic.graphics;
