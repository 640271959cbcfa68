/**
 * The table of runtime methods that compiled code may call, and the annotations that put a method into it. The table
 * is written at build time from the runtime's sources, so nothing is found by reflection.
 */
package basil.runtime.catalogue;
