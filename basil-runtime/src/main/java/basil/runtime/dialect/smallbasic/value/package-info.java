/** The values of SmallBASIC: numbers, text, arrays and maps that behave as values, and their operators. */
package basil.runtime.dialect.smallbasic.value;
