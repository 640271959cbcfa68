/** Line-numbered BASIC: one parser, and the profiles that make its dialects. */
package basil.frontend.syntax.numbered;
