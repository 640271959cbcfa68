/** The syntax tree of a Basil program: what was written, with no name resolved. */
package basil.frontend.syntax.basil.tree;
