/** The IR as text, for {@code basil explain --ir} and for tests. docs/ir.md describes the notation. */
package basil.frontend.ir.print;
