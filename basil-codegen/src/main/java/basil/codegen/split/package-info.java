/** Cuts functions, blocks and expressions down to methods that the JVM will take and its JIT will compile. */
package basil.codegen.split;
