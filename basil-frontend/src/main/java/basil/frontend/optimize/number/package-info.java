/** The pass that keeps whole numbers in integer registers, wherever their ranges show that no result changes. */
package basil.frontend.optimize.number;
