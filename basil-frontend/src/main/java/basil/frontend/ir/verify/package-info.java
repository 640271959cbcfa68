/**
 * Checks the invariants of the IR, so that a slip shows in the phase that made it and not as a wrong result or a
 * {@code VerifyError}. A fault found here is one of the compiler, never of the program.
 */
package basil.frontend.ir.verify;
