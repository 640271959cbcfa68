/**
 * Passes that make a program faster and change nothing that it does: not its results, its errors, or the order of its
 * effects. They know runtime methods by their {@link basil.runtime.catalogue.Meaning}, and no dialect. The passes
 * lie in one package for each subject, and this one holds what they share.
 */
package basil.frontend.optimize;
