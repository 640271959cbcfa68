/** Lowers line-numbered BASIC to the IR. Its types are known from its names, so they are checked here. */
package basil.frontend.bind.numbered;
