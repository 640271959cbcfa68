/** Passes that make lists and dictionaries cheaper. */
package basil.frontend.optimize.container;
