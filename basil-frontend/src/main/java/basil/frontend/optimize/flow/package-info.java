/** Passes that reshape the graph of blocks: subroutines, branches and switches. */
package basil.frontend.optimize.flow;
