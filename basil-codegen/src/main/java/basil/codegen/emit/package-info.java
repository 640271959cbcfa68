/** Writes typed IR as class files, with ASM. It decides nothing about types and knows no dialect. */
package basil.codegen.emit;
