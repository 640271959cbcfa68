/** SmallBASIC dates: the calendar and the clock. */
package basil.runtime.lib.smallbasic.dates;
