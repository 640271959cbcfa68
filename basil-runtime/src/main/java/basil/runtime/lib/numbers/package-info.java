/** Numbers: rounding, extremes, the functions of analysis and random numbers. */
package basil.runtime.lib.numbers;
