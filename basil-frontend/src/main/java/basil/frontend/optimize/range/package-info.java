/** The analysis of which values each number can have. It changes nothing; {@code optimize.number} acts on it. */
package basil.frontend.optimize.range;
