/** From the coordinates of {@code #DEPS} lines, and of the libraries that are fetched on demand, to jars and class loaders. */
package basil.codegen.deps;
