/**
 * What every dialect's binder uses to lower its syntax to the IR: building blocks and jumps, and the machinery of
 * {@code GOSUB}, {@code TRY} and {@code FINALLY}. The dialects' own binders are in the packages below this one.
 */
package basil.frontend.bind;
