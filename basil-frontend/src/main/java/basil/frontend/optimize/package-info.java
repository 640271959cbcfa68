/**
 * Passes that make a program faster and change nothing that it does: not its results, its errors, or the order of its
 * effects. They know runtime methods by their {@link basil.runtime.catalogue.Meaning}, and no dialect.
 */
package basil.frontend.optimize;
