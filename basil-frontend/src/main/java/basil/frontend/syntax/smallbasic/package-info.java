/** SmallBASIC's lexer, parser and syntax tree. The parser also notes which names each routine declares and mentions. */
package basil.frontend.syntax.smallbasic;
