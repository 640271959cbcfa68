/** Dates: arithmetic on dates, which are ISO text without a time zone, and other ways to write them. */
package basil.runtime.lib.dates;
