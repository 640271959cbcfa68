/** SmallBASIC dates: the calendar and the clock. */
package basil.runtime.dialect.smallbasic.dates;
