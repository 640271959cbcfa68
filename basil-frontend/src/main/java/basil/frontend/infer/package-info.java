/**
 * Whole-program type inference. It takes the binder's generic operations and leaves typed ones, with every conversion
 * explicit. Whatever it finds out, a program does the same: each typed operation has the result, the error and the
 * order of evaluation of its counterpart on values of type Any.
 */
package basil.frontend.infer;
