/** SmallBASIC data: what a value is, and the statements that change arrays. */
package basil.runtime.dialect.smallbasic.data;
