/** Packs a program into a jar that runs on its own, with just those parts of the runtime that it can reach. */
package basil.codegen.jar;
