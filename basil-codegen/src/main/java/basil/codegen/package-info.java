/** The compiler's entry point: source in, classes and diagnostics out. */
package basil.codegen;
