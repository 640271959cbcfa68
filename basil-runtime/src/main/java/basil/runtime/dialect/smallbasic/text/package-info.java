/** SmallBASIC text: parts of it, conversions and formats. */
package basil.runtime.dialect.smallbasic.text;
