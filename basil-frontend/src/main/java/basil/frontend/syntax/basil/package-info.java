/** Basil's lexer and parser. */
package basil.frontend.syntax.basil;
