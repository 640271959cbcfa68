/**
 * The run-time rules of every dialect but Basil: its built-ins, and its values where they differ. A dialect's package
 * is a thin layer on the general library, which never refers back to it.
 */
package basil.runtime.dialect;
