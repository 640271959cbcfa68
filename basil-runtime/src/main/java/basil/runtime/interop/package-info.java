/**
 * Calls to Java and back. The compiler chooses overloads with the same classes that do so at run time, so the two cannot
 * disagree.
 */
package basil.runtime.interop;
