/** Compiled classes as bytes, and their loading into the running JVM. */
package basil.codegen.load;
