/** Basil's scoping rules, and the lowering of its syntax tree to the IR. */
package basil.frontend.bind.basil;
